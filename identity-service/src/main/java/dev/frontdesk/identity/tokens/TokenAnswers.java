package dev.frontdesk.identity.tokens;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.Proof;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.signing.AccessTokens;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.CallerClaims;
import dev.frontdesk.kit.caller.Scope;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the token endpoint's answer. */
@Singleton
final class TokenAnswers {
  private final AccessTokens accessTokens;

  TokenAnswers(AccessTokens accessTokens) {
    this.accessTokens = accessTokens;
  }

  ObjectNode of(Caller caller, KnownClient client, @Nullable Proof proof) {
    Map<String, Object> claims = new LinkedHashMap<>(CallerClaims.write(caller));
    if (proof != null) {
      claims.put(Proof.CLAIM, proof.generation());
    }

    return Json.object()
        .put("access_token", accessTokens.issue(claims, client.id()))
        .put("token_type", "Bearer")
        .put("expires_in", AccessTokens.LIFE.toSeconds())
        .put("scope", CallerClaims.scope(caller));
  }

  /** A token on a person's behalf. A clinic's client gets one that reaches its clinic only. */
  ObjectNode onBehalf(Account account, KnownClient client, Scope scope, String refreshToken) {
    return of(account.asCaller(scope, client.clinic()), client, account.proof())
        .put("refresh_token", refreshToken);
  }
}
