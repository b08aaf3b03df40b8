package dev.frontdesk.identity.oidc;

import java.util.UUID;

/** Frontdesk as the client of one clinic's provider. */
public record Registration(
    UUID clinic, String issuer, String clientId, String clientSecret, String redirectUri) {
  @Override
  public String toString() {
    return "a client of " + issuer;
  }
}
