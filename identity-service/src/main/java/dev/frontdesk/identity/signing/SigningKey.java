package dev.frontdesk.identity.signing;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

/** A key pair at rest, encrypted with the service's secret. */
@Entity
class SigningKey {
  @Id private String id;
  private String encryptedJwk;
  private Instant signsFrom;

  protected SigningKey() {}

  SigningKey(String id, String encryptedJwk, Instant signsFrom) {
    this.id = id;
    this.encryptedJwk = encryptedJwk;
    this.signsFrom = signsFrom;
  }

  String id() {
    return id;
  }

  String encryptedJwk() {
    return encryptedJwk;
  }

  Instant signsFrom() {
    return signsFrom;
  }
}
