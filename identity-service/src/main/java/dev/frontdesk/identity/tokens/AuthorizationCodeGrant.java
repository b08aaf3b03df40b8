package dev.frontdesk.identity.tokens;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.authorization.AuthorizationCode;
import dev.frontdesk.identity.authorization.AuthorizationCodeIssuer;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.kit.caller.Caller;
import jakarta.inject.Singleton;
import java.util.Optional;

/** A code, with the PKCE verifier that shows it was not stolen on its way. */
@Singleton
final class AuthorizationCodeGrant implements Grant {
  private final AuthorizationCodeIssuer codes;
  private final SignInRights rights;
  private final RefreshTokenIssuer refreshTokens;
  private final TokenResponses answers;

  AuthorizationCodeGrant(
      AuthorizationCodeIssuer codes,
      SignInRights rights,
      RefreshTokenIssuer refreshTokens,
      TokenResponses answers) {
    this.codes = codes;
    this.rights = rights;
    this.refreshTokens = refreshTokens;
    this.answers = answers;
  }

  @Override
  public String type() {
    return "authorization_code";
  }

  @Override
  public ObjectNode exchange(KnownClient client, OAuthParameters parameters) {
    String secret = parameters.get("code");
    String redirectUri = parameters.get("redirect_uri");
    String verifier = parameters.get("code_verifier");
    Optional<AuthorizationCode> spent = codes.spend(secret, client);
    if (spent.isEmpty()) {
      // If this is a replay, one of the two who had the code is a thief.
      refreshTokens.endBoughtWith(secret, client);
      throw ended();
    }
    AuthorizationCode code = spent.get();
    if (!code.wasSentTo(redirectUri)) {
      throw OAuthError.invalidGrant(
          Messages.get("identity.authorization-code-grant.wrong-redirect-uri"));
    }
    if (!code.isProvedBy(verifier)) {
      throw OAuthError.invalidGrant(
          Messages.get("identity.authorization-code-grant.wrong-verifier"));
    }
    Caller person =
        rights.of(code.signIn(), client, code.scope()).orElseThrow(AuthorizationCodeGrant::ended);
    return answers.onBehalf(
        person, client, refreshTokens.begin(code.signIn(), client, code.scope(), secret));
  }

  private static OAuthError ended() {
    return OAuthError.invalidGrant(Messages.get("identity.authorization-code-grant.unknown-code"));
  }
}
