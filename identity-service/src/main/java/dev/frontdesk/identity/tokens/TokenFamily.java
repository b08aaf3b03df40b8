package dev.frontdesk.identity.tokens;

import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.identity.accounts.SignIn;
import dev.frontdesk.identity.accounts.SignInProof;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.kit.caller.Scope;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the refresh tokens that descend from one sign-in. Only the newest is good. */
@Entity
class TokenFamily {
  @Id private String handleHash;
  private String tokenHash;

  private UUID accountId;
  private int generation;

  /**
   * For a family that a code began, the clinic's id follows after a space, and for one from a
   * provider a word. Only a column of its own would let a replica of an earlier release renew it,
   * with the account's roles.
   */
  private String clientId;

  @Enumerated(EnumType.STRING)
  private Scope scope;

  private Instant expiresAt;
  private @Nullable UUID outsideIdentity;
  private boolean vouched;

  protected TokenFamily() {}

  TokenFamily(
      String handleHash,
      String tokenHash,
      SignIn signIn,
      String clientId,
      Scope scope,
      Instant expiresAt) {
    this.handleHash = handleHash;
    this.tokenHash = tokenHash;

    this.accountId = signIn.proof().account();
    this.generation = signIn.proof().generation();
    this.outsideIdentity = signIn.outsideIdentity();
    this.vouched = signIn.vouched();
    this.clientId = outsideIdentity == null ? clientId : clientId + " provider";
    this.scope = scope;
    this.expiresAt = expiresAt;
  }

  SignIn signIn() {
    return new SignIn(new SignInProof(accountId, generation), outsideIdentity, vouched);
  }

  Instant expiresAt() {
    return expiresAt;
  }

  static String holder(KnownClient client, UUID codeClinic) {
    return client.id() + " " + codeClinic;
  }

  /** The clinic whose mailed code began it, if one did. */
  Optional<UUID> codeClinic() {
    return Stream.of(clientId.split(" ", 2)).skip(1).findFirst().flatMap(Values::asId);
  }

  Scope scope() {
    return scope;
  }

  String tokenHash() {
    return tokenHash;
  }

  boolean serves(KnownClient client, Instant now) {
    return clientId.split(" ", 2)[0].equals(client.id()) && now.isBefore(expiresAt);
  }
}
