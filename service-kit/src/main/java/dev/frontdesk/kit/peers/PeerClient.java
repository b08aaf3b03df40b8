package dev.frontdesk.kit.peers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.directory.GatewayHeaders;
import dev.frontdesk.kit.directory.PeerProof;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sends requests to other services. They go through the gateway by the service's name, so no move
 * affects them, and with a proof that keeps them out of the rate limit. Every call has a timeout,
 * and every failure to get an answer becomes a 503.
 */
@Singleton
public final class PeerClient {
  /**
   * The gateway routes this prefix plus a service's name to that service, for requests with the
   * peer proof.
   */
  public static final String PREFIX = "/_services/";

  private static final Duration TIMEOUT = Duration.ofSeconds(5);
  private static final int NOT_FOUND = 404;

  private final String gateway;
  private final String proof;
  private final DirectoryCache directories;
  private final BoundedHttpClient calls = new BoundedHttpClient(TIMEOUT);

  PeerClient(KitConfig config, DirectoryCache directories, PeerProof proof) {
    this.gateway = config.gatewayOrigin();
    this.directories = directories;
    this.proof = proof.value();
  }

  /** The gateway's path to a shared place. */
  public String pathOf(String placeName) {
    Directory.Place place = place(placeName);
    return pathOf(place.service(), place.path());
  }

  public String pathOf(String service, String path) {
    return PREFIX + service + path;
  }

  public Directory.Place place(String name) {
    Directory.Place place = directories.latest().places().get(name);
    if (place == null) {
      throw Problems.SERVICE_UNAVAILABLE.because(
          Messages.get("kit.peer-client.not-offered-yet", name));
    }
    return place;
  }

  /** The JSON at a path of the gateway, or nothing if there is no such resource. */
  public Optional<JsonNode> get(String path, @Nullable String authorization) {
    return send(request(path, authorization));
  }

  public JsonNode post(String path, ObjectNode body) {
    return post(path, body, null);
  }

  public JsonNode post(String path, ObjectNode body, @Nullable String authorization) {
    HttpRequest.Builder request =
        request(path, authorization)
            .header("Content-Type", Form.JSON)
            .POST(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(body)));
    return send(request)
        .orElseThrow(
            () -> Problems.SERVICE_UNAVAILABLE.because(Messages.get("kit.peer-client.moved")));
  }

  private HttpRequest.Builder request(String path, @Nullable String authorization) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(gateway + path))
            .header("Accept", Form.JSON)
            .header(GatewayHeaders.PEER, proof);
    return authorization == null ? request : request.header("Authorization", authorization);
  }

  private Optional<JsonNode> send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> response = calls.send(request, HttpResponse.BodyHandlers.ofString());
      if (response.statusCode() == NOT_FOUND) {
        return Optional.empty();
      }
      if (response.statusCode() / 100 != 2) {
        throw Problems.SERVICE_UNAVAILABLE.because(
            Messages.get("kit.peer-client.answered-error", response.statusCode()));
      }
      return Optional.of(Json.parse(response.body()));
    } catch (IOException e) {
      throw Problems.SERVICE_UNAVAILABLE.because(Messages.get("kit.peer-client.no-answer"));
    }
  }
}
