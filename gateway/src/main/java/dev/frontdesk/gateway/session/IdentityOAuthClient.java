package dev.frontdesk.gateway.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.api.ApiAnswer;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.routes.RouteTable;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.directory.FixedPaths;
import jakarta.inject.Singleton;
import java.util.Optional;

/**
 * The identity service's OAuth endpoints, found through its metadata, and called as the gateway's
 * client.
 */
@Singleton
final class IdentityOAuthClient {
  private static final PathAndQuery METADATA = PathAndQuery.of(FixedPaths.OAUTH_METADATA);

  private final KitConfig config;

  IdentityOAuthClient(KitConfig config) {
    this.config = config;
  }

  PathAndQuery authorization(VisitorApiClient api) {
    return endpoint(api, "authorization_endpoint").with("client_id", RouteTable.GATEWAY);
  }

  /**
   * The tokens, or nothing if the grant is no longer good. An outage throws, so that it signs
   * nobody out.
   */
  Optional<JsonNode> tokens(VisitorApiClient api, ObjectNode grant) {
    JsonNode answer = call(api, "token_endpoint", grant).json();
    if (answer.has("access_token")) {
      return Optional.of(answer);
    }
    if (answer.path("error").asText().equals("invalid_grant")) {
      return Optional.empty();
    }
    throw unavailable();
  }

  JsonNode tokensForCode(VisitorApiClient api, ObjectNode grant) {
    JsonNode answer = call(api, "token_endpoint", grant).json();
    if (answer.has("access_token")) {
      return answer;
    }
    throw switch (answer.path("error").asText()) {
      case "invalid_grant", "invalid_request" ->
          Problems.INVALID_FIELDS.at("code", Messages.get("gateway.mailed-code.wrong"));
      case "expired_code" ->
          Problems.INVALID_FIELDS.at("code", Messages.get("gateway.mailed-code.expired"));
      case "used_code" -> Problems.NOT_AVAILABLE.because(Messages.get("gateway.mailed-code.used"));
      case "temporarily_unavailable" ->
          Problems.INVALID_FIELDS.at("code", Messages.get("gateway.mailed-code.too-many-guesses"));
      case "password_required" ->
          Problems.FORBIDDEN.because(Messages.get("gateway.mailed-code.has-second-factor"));
      case "access_denied" ->
          Problems.FORBIDDEN.because(Messages.get("gateway.mailed-code.account-deactivated"));
      default -> unavailable();
    };
  }

  void revoke(VisitorApiClient api, String refreshToken) {
    call(api, "revocation_endpoint", Json.object().put("token", refreshToken));
  }

  private ApiAnswer call(VisitorApiClient api, String endpoint, ObjectNode parameters) {
    parameters.put("client_id", RouteTable.GATEWAY).put("client_secret", config.clientSecret());
    return api.post(endpoint(api, endpoint), Form.JSON, Json.bytes(parameters));
  }

  private static PathAndQuery endpoint(VisitorApiClient api, String name) {
    JsonNode url = api.get(METADATA).json().path(name);
    if (!url.isTextual()) {
      throw unavailable();
    }
    return PathAndQuery.of(url.asText());
  }

  private static ProblemException unavailable() {
    return Problems.SERVICE_UNAVAILABLE.because(
        Messages.get("gateway.identity-oauth-client.sign-in-unavailable"));
  }
}
