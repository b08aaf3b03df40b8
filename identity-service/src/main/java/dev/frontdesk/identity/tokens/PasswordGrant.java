package dev.frontdesk.identity.tokens;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountAuthenticator;
import dev.frontdesk.identity.accounts.SignIn;
import dev.frontdesk.identity.accounts.SignInProof;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.factors.CodeAttempt;
import dev.frontdesk.identity.factors.SecondFactorCheck;
import dev.frontdesk.identity.guessing.PasswordAttempt;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.identity.settings.IdentityConfig;
import dev.frontdesk.kit.caller.Caller;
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
  private final SecondFactorCheck factors;
  private final SignInRights rights;

  PasswordGrant(
      IdentityConfig config,
      AccountAuthenticator accounts,
      RefreshTokenIssuer refreshTokens,
      TokenResponses answers,
      SecondFactorCheck factors,
      SignInRights rights) {
    this.config = config;
    this.accounts = accounts;
    this.refreshTokens = refreshTokens;
    this.answers = answers;
    this.factors = factors;
    this.rights = rights;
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
      throw wrong();
    }
    Account account = accounts.provenBy(right.proof()).orElseThrow();
    if (account.hasSecondFactor()) {
      requireCode(account, parameters);
    }
    SignIn signIn = SignIn.direct(right.proof());
    Caller person = rights.of(signIn, client, scope).orElseThrow(PasswordGrant::wrong);
    return answers.onBehalf(person, client, refreshTokens.begin(signIn, client, scope, null));
  }

  private void requireCode(Account account, OAuthParameters parameters) {
    String code =
        parameters
            .find("code")
            .orElseThrow(
                () ->
                    OAuthError.invalidGrant(Messages.get("identity.password-grant.code-missing")));
    CodeAttempt attempt = factors.attempt(account, code);
    if (attempt.isThrottled()) {
      throw OAuthError.tooSoon(attempt.advice(), SecondFactorCheck.PAUSE.toSeconds());
    }
    if (attempt != CodeAttempt.RIGHT) {
      throw OAuthError.invalidGrant(attempt.advice());
    }
  }

  private static OAuthError wrong() {
    return OAuthError.invalidGrant(Messages.get("identity.password-grant.username-password-wrong"));
  }
}
