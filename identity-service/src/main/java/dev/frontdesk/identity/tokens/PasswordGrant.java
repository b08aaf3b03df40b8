package dev.frontdesk.identity.tokens;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountAuthenticator;
import dev.frontdesk.identity.accounts.SignInProof;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.guessing.PasswordAttempt;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.identity.settings.IdentityConfig;
import dev.frontdesk.kit.caller.Scope;
import jakarta.inject.Singleton;

/** A person's password, sent by software. Off unless configured, because RFC 9700 forbids it. */
@Singleton
final class PasswordGrant implements Grant {
  static final String TYPE = "password";

  private final IdentityConfig config;
  private final AccountAuthenticator accounts;
  private final RefreshTokenIssuer refreshTokens;
  private final TokenResponses answers;

  PasswordGrant(
      IdentityConfig config,
      AccountAuthenticator accounts,
      RefreshTokenIssuer refreshTokens,
      TokenResponses answers) {
    this.config = config;
    this.accounts = accounts;
    this.refreshTokens = refreshTokens;
    this.answers = answers;
  }

  @Override
  public String type() {
    return TYPE;
  }

  @Override
  public boolean enabled() {
    return config.passwordGrant();
  }

  @Override
  public ObjectNode exchange(KnownClient client, OAuthParameters parameters) {
    if (client.kind() == KnownClient.Kind.SERVICE) {
      throw OAuthError.unauthorizedClient(Messages.get("identity.password-grant.not-for-services"));
    }
    Scope scope = parameters.scope(client.scope());
    PasswordAttempt<SignInProof> guess =
        accounts.signIn(parameters.get("username"), parameters.get("password"));
    if (guess instanceof PasswordAttempt.TooSoon<SignInProof> tooSoon) {
      throw OAuthError.tooSoon(tooSoon.advice(), tooSoon.seconds());
    }
    if (!(guess instanceof PasswordAttempt.Right<SignInProof> right)) {
      throw OAuthError.invalidGrant(
          Messages.get("identity.password-grant.username-password-wrong"));
    }
    Account account = accounts.provenBy(right.proof()).orElseThrow();
    return answers.onBehalf(
        account, client, scope, refreshTokens.begin(right.proof(), client, scope, null));
  }
}
