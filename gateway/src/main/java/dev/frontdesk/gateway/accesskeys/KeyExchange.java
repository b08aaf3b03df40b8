package dev.frontdesk.gateway.accesskeys;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.calls.BoundedRead;
import dev.frontdesk.gateway.routes.RouteTable;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.caller.CallerClaims;
import dev.frontdesk.kit.directory.GatewayHeaders;
import dev.frontdesk.kit.directory.PeerProof;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.operations.TraceHeaders;
import dev.frontdesk.kit.peers.PeerClient;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.regex.Pattern;

/**
 * Asks identity for a key's token, without holding a thread. Nothing is cached here, so a revoked
 * key ends at once.
 */
@Singleton
final class KeyExchange {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final int CONNECTIONS = 64;
  private static final int MAX_WAITING = 1024;
  private static final int MAX_ANSWER_BYTES = 256 * 1024;
  private static final Pattern KEY = Pattern.compile("[A-Za-z0-9_-]{1,200}");

  private final KitConfig config;
  private final PeerClient peers;
  private final HttpClient http;
  private final PeerProof peerProof;

  KeyExchange(KitConfig config, PeerClient peers, Vertx vertx, PeerProof peerProof) {
    this.config = config;
    this.peers = peers;
    this.http =
        vertx.createHttpClient(
            new HttpClientOptions(),
            new PoolOptions().setHttp1MaxSize(CONNECTIONS).setMaxWaitQueueSize(MAX_WAITING));
    this.peerProof = peerProof;
  }

  /** The access token. Throws, or fails with, the problem that the caller should get. */
  Future<String> tokenFor(String key) {
    if (!KEY.matcher(key).matches()) {
      throw unknownKey();
    }
    ObjectNode grant =
        Json.object()
            .put("grant_type", CallerClaims.ACCESS_KEY_GRANT)
            .put("client_id", RouteTable.GATEWAY)
            .put("client_secret", config.clientSecret())
            .put("access_key", key);
    RequestOptions options =
        new RequestOptions()
            .setMethod(HttpMethod.POST)
            .setAbsoluteURI(config.gatewayOrigin() + peers.pathOf(PlaceNames.TOKEN))
            .putHeader("Content-Type", Form.JSON)
            .putHeader(GatewayHeaders.PEER, peerProof.value())
            .setConnectTimeout(TIMEOUT.toMillis())
            .setIdleTimeout(TIMEOUT.toMillis());
    TraceHeaders.current().headers().forEach(options::putHeader);
    return http.request(options)
        .compose(
            request ->
                request
                    .send(Buffer.buffer(Json.bytes(grant)))
                    .compose(response -> BoundedRead.of(response, MAX_ANSWER_BYTES)))
        .map(KeyExchange::token);
  }

  static ProblemException unavailable() {
    return Problems.SERVICE_UNAVAILABLE.because(Messages.get("gateway.key-exchange.cannot-check"));
  }

  private static String token(Buffer body) {
    JsonNode answer;
    try {
      answer = Json.parse(body.toString());
    } catch (JsonProcessingException e) {
      throw unavailable();
    }
    if (answer.has("access_token")) {
      return answer.get("access_token").asText();
    }
    throw answer.path("error").asText().equals("invalid_grant") ? unknownKey() : unavailable();
  }

  private static ProblemException unknownKey() {
    return Problems.UNAUTHENTICATED.because(Messages.get("gateway.key-exchange.unknown-key"));
  }
}
