package dev.frontdesk.kit.caller;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A caller as the claims of an access token, in both directions, so that the issuer and the
 * verifiers cannot drift apart.
 */
public final class CallerClaims {
  /** The {@code typ} header of RFC 9068. */
  public static final String TOKEN_TYPE = "at+jwt";

  public static final String AUDIENCE = "frontdesk";

  /** The grant by which the gateway exchanges an access key for a token. */
  public static final String ACCESS_KEY_GRANT = "urn:frontdesk:grant-type:access-key";

  /** The grant by which a patient exchanges a mailed code for a token. */
  public static final String MAILED_CODE_GRANT = "urn:frontdesk:grant-type:mailed-code";

  /** In a token answer to the gateway: how many seconds the session may be idle. */
  public static final String IDLE_SECONDS = "idle_seconds";

  private static final String OPERATOR = "operator";

  private CallerClaims() {}

  /** The token's scope, which also names each clinic that the caller works for. */
  public static String scope(Caller caller) {
    return Stream.concat(
            Stream.of(Values.word(caller.scope())),
            caller.clinics().stream().sorted().map(clinic -> "clinic:" + clinic))
        .collect(joining(" "));
  }

  /** All claims but those about the token itself: iss, aud, exp, iat, jti and client_id. */
  public static ObjectNode write(Caller caller) {
    ObjectNode claims =
        Json.object()
            .put("sub", caller.subject())
            .put("kind", Values.word(caller.kind()))
            .put("scope", scope(caller))
            .put("name", caller.profile().name());
    ArrayNode roles = claims.putArray("roles");
    if (caller.operator()) {
      roles.add(OPERATOR);
    }
    caller.roles().forEach((clinic, role) -> roles.add(Values.word(role) + ":" + clinic));
    if (!caller.profile().email().isEmpty()) {
      claims.put("email", caller.profile().email());
    }
    if (caller.isAccount()) {
      claims.put("email_verified", caller.profile().emailVerified());
    }
    if (caller.onlyClinic() != null) {
      claims.put("only_clinic", caller.onlyClinic().toString());
    }
    if (caller.origin().generation() != null) {
      claims.put("generation", caller.origin().generation());
    }
    if (caller.origin().accessKey() != null) {
      claims.put("access_key", caller.origin().accessKey().toString());
    }
    if (caller.origin().grant() != null) {
      claims.put("grant", caller.origin().grant().toString());
    }
    if (caller.origin().outsideIdentity() != null) {
      claims.put("outside_identity", caller.origin().outsideIdentity().toString());
    }
    if (caller.profile().username() != null) {
      claims.put("preferred_username", caller.profile().username());
    }
    if (caller.profile().clientName() != null) {
      claims.put("client_name", caller.profile().clientName());
    }
    if (caller.profile().needsSecondFactor()) {
      claims.put("needs_second_factor", true);
    }
    return claims;
  }

  /** The caller that claims stand for. They must come from a source that is trusted. */
  public static Caller read(JsonNode claims) {
    List<String> words = claims.path("roles").valueStream().map(JsonNode::asText).toList();
    Map<UUID, Role> roles = new HashMap<>();
    for (String word : words) {
      String[] parts = word.split(":", 2);
      if (parts.length == 2) {
        roles.put(UUID.fromString(parts[1]), Role.valueOf(parts[0].toUpperCase(Locale.ROOT)));
      }
    }
    return new Caller(
        Caller.Kind.valueOf(claims.path("kind").asText().toUpperCase(Locale.ROOT)),
        claims.path("sub").asText(),
        Scope.of(List.of(claims.path("scope").asText().split(" ", -1))).orElse(Scope.READ),
        words.contains(OPERATOR),
        roles,
        claims.has("only_clinic") ? UUID.fromString(claims.get("only_clinic").asText()) : null,
        new Caller.Profile(
            claims.path("name").asText(),
            claims.path("email").asText(),
            claims.path("email_verified").asBoolean(),
            claims.path("needs_second_factor").asBoolean(),
            claims.path("preferred_username").textValue(),
            claims.path("client_name").textValue()),
        new Caller.Origin(
            claims.has("generation") ? claims.get("generation").asInt() : null,
            Values.asId(claims.path("client_id").asText()).orElse(null),
            Values.asId(claims.path("access_key").asText()).orElse(null),
            Values.asId(claims.path("grant").asText()).orElse(null),
            Values.asId(claims.path("outside_identity").asText()).orElse(null)));
  }
}
