package dev.frontdesk.identity.tokens;

import dev.frontdesk.identity.accounts.SignInProof;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.kit.caller.Scope;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;

/** All the refresh tokens that descend from one sign-in. Only the newest is good. */
@Entity
class TokenFamily {
  @Id private String handleHash;
  private String tokenHash;

  private UUID accountId;
  private int generation;
  private String clientId;

  @Enumerated(EnumType.STRING)
  private Scope scope;

  private Instant expiresAt;

  protected TokenFamily() {}

  TokenFamily(
      String handleHash,
      String tokenHash,
      SignInProof proof,
      String clientId,
      Scope scope,
      Instant expiresAt) {
    this.handleHash = handleHash;
    this.tokenHash = tokenHash;

    this.accountId = proof.account();
    this.generation = proof.generation();
    this.clientId = clientId;
    this.scope = scope;
    this.expiresAt = expiresAt;
  }

  SignInProof proof() {
    return new SignInProof(accountId, generation);
  }

  Scope scope() {
    return scope;
  }

  String tokenHash() {
    return tokenHash;
  }

  boolean serves(KnownClient client, Instant now) {
    return clientId.equals(client.id()) && now.isBefore(expiresAt);
  }
}
