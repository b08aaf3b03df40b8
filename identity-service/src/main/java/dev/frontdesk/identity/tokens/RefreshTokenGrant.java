package dev.frontdesk.identity.tokens;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountAuthenticator;
import dev.frontdesk.identity.accounts.Callers;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Scope;
import jakarta.inject.Singleton;

/** A new access token, with the account's present roles, for a refresh token. */
@Singleton
final class RefreshTokenGrant implements Grant {
  private final AccountAuthenticator accounts;
  private final RefreshTokenIssuer refreshTokens;
  private final TokenResponses answers;
  private final SignInRights rights;

  RefreshTokenGrant(
      AccountAuthenticator accounts,
      RefreshTokenIssuer refreshTokens,
      TokenResponses answers,
      SignInRights rights) {
    this.accounts = accounts;
    this.refreshTokens = refreshTokens;
    this.answers = answers;
    this.rights = rights;
  }

  @Override
  public String type() {
    return "refresh_token";
  }

  @Override
  public ObjectNode exchange(KnownClient client, OAuthParameters parameters) {
    String token = parameters.get("refresh_token");
    TokenFamily family =
        refreshTokens.familyOf(token, client).orElseThrow(RefreshTokenGrant::ended);
    Account account =
        accounts.provenBy(family.signIn().proof()).orElseThrow(RefreshTokenGrant::ended);
    Scope scope = parameters.scope(family.scope());
    String next =
        refreshTokens.successor(family, token, client).orElseThrow(RefreshTokenGrant::ended);
    Caller person =
        family
            .codeClinic()
            .map(clinic -> Callers.patientAt(account, clinic, scope))
            .or(() -> rights.of(family.signIn(), client, scope))
            .orElseThrow(RefreshTokenGrant::ended);
    return answers.onBehalf(person, client, next);
  }

  private static OAuthError ended() {
    return OAuthError.invalidGrant(Messages.get("identity.refresh-token-grant.unknown-token"));
  }
}
