package dev.frontdesk.gateway.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.peers.PeerClient;
import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.logging.Logger;

/**
 * The flows of OpenAPI's oauth2 scheme, taken from identity's own metadata so that the two agree.
 */
@Singleton
final class OAuthFlows {
  private static final Logger LOG = Logger.getLogger(OAuthFlows.class);

  private final PeerClient peers;
  private volatile JsonNode metadata = Json.object();

  OAuthFlows(PeerClient peers) {
    this.peers = peers;
  }

  /** The flows that are on. While identity is down, those that it last named. */
  ObjectNode current() {
    try {
      metadata = peers.get(FixedPaths.OAUTH_METADATA, null).orElse(metadata);
    } catch (ProblemException e) {
      LOG.debugf("Keeping the known OAuth flows: %s", e.getMessage());
    }
    return flows(metadata);
  }

  private static ObjectNode flows(JsonNode metadata) {
    List<String> grants =
        metadata.path("grant_types_supported").valueStream().map(JsonNode::asText).toList();
    String tokenUrl = metadata.path("token_endpoint").asText();
    ObjectNode flows = Json.object();
    if (grants.contains("authorization_code")) {
      flows.set(
          "authorizationCode",
          flow(tokenUrl)
              .put("refreshUrl", tokenUrl)
              .put("authorizationUrl", metadata.path("authorization_endpoint").asText()));
    }
    if (grants.contains("client_credentials")) {
      flows.set("clientCredentials", flow(tokenUrl));
    }
    if (grants.contains("password")) {
      flows.set("password", flow(tokenUrl).put("refreshUrl", tokenUrl));
    }
    return flows;
  }

  private static ObjectNode flow(String tokenUrl) {
    ObjectNode flow = Json.object().put("tokenUrl", tokenUrl);
    flow.putObject("scopes")
        .put("read", "See, and change nothing")
        .put("write", "Submit forms")
        .put("full", "Both read and write; the default");
    return flow;
  }
}
