package dev.frontdesk.identity.authorization;

import dev.frontdesk.identity.accounts.SignIn;
import dev.frontdesk.identity.accounts.SignInProof;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.secrets.RandomSecrets;
import dev.frontdesk.kit.caller.Scope;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A sign-in that waits for consent, or for its client to collect the tokens. */
@Entity
public class AuthorizationCode {
  @Id private String codeHash;
  private boolean approved;
  private UUID accountId;
  private int generation;
  private String clientId;

  @Enumerated(EnumType.STRING)
  private Scope scope;

  private String redirectHash;
  private String challenge;
  private Instant expiresAt;
  private @Nullable UUID outsideIdentity;
  private boolean vouched;

  protected AuthorizationCode() {}

  AuthorizationCode(
      String codeHash,
      boolean approved,
      SignIn signIn,
      AuthorizationRequest request,
      Instant expiresAt) {
    this.codeHash = codeHash;
    this.approved = approved;
    this.accountId = signIn.proof().account();
    this.generation = signIn.proof().generation();
    this.outsideIdentity = signIn.outsideIdentity();
    this.vouched = signIn.vouched();
    this.clientId = request.client().id();
    this.scope = request.scope();
    this.redirectHash = RandomSecrets.hash(request.callback().uri());
    this.challenge = request.challenge();
    this.expiresAt = expiresAt;
  }

  public SignIn signIn() {
    return new SignIn(new SignInProof(accountId, generation), outsideIdentity, vouched);
  }

  public Scope scope() {
    return scope;
  }

  public boolean wasSentTo(String redirectUri) {
    return RandomSecrets.matches(redirectUri, redirectHash);
  }

  public boolean isProvedBy(String verifier) {
    return Pkce.proves(verifier, challenge);
  }

  boolean approved() {
    return approved;
  }

  boolean serves(KnownClient client, Instant now) {
    return clientId.equals(client.id()) && now.isBefore(expiresAt);
  }

  boolean isFor(AuthorizationRequest request) {
    return scope == request.scope()
        && challenge.equals(request.challenge())
        && wasSentTo(request.callback().uri());
  }
}
