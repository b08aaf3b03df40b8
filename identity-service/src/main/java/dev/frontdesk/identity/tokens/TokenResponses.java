package dev.frontdesk.identity.tokens;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.policies.SignInPolicyRepository;
import dev.frontdesk.identity.signing.AccessTokenIssuer;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.CallerClaims;
import jakarta.inject.Singleton;
import java.util.List;

/** Writes the token endpoint's answer. */
@Singleton
final class TokenResponses {
  static final List<Field<?>> MEMBERS =
      List.of(
          Field.required(
              "access_token",
              Message.of("identity.token-responses.field.access_token"),
              Values.text(16_384),
              "Send it as Authorization: Bearer TOKEN."),
          Field.required(
              "token_type",
              Message.of("identity.token-responses.field.token_type"),
              Values.text(20),
              "Always Bearer."),
          Field.required(
              "expires_in",
              Message.of("identity.token-responses.field.expires_in"),
              Values.number(1, Integer.MAX_VALUE),
              "How many seconds the token is good for."),
          Field.required(
              "scope",
              Message.of("identity.token-responses.field.scope"),
              Values.text(16_384),
              "What the token may do, and clinic:ID for each clinic that the caller works for."),
          Field.optional(
              "refresh_token",
              Message.of("identity.token-responses.field.refresh_token"),
              Values.text(200),
              "Only for a token on a person's behalf."));

  private final AccessTokenIssuer accessTokens;
  private final SignInPolicyRepository policies;

  TokenResponses(AccessTokenIssuer accessTokens, SignInPolicyRepository policies) {
    this.accessTokens = accessTokens;
    this.policies = policies;
  }

  ObjectNode of(Caller caller, KnownClient client) {
    return Json.object()
        .put("access_token", accessTokens.issue(CallerClaims.write(caller), client.id()))
        .put("token_type", "Bearer")
        .put("expires_in", accessTokens.life().toSeconds())
        .put("scope", CallerClaims.scope(caller));
  }

  /**
   * A token on a person's behalf. Only the gateway sees whether a person is idle, so it is told the
   * limit.
   */
  ObjectNode onBehalf(Caller person, KnownClient client, String refreshToken) {
    ObjectNode answer = of(person, client).put("refresh_token", refreshToken);
    if (client.kind() == KnownClient.Kind.GATEWAY) {
      policies
          .idleLimit(person.clinics())
          .ifPresent(limit -> answer.put(CallerClaims.IDLE_SECONDS, limit.toSeconds()));
    }
    return answer;
  }
}
