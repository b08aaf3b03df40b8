package dev.frontdesk.gateway.services;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.frontdesk.gateway.calls.BoundedRead;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.directory.GatewayHeaders;
import dev.frontdesk.kit.directory.PeerProof;
import dev.frontdesk.kit.directory.ServiceIndex;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpResponseExpectation;
import io.vertx.core.http.RequestOptions;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/**
 * Asks every upstream for its index, again and again. The same request hands it the directory, so
 * that a service can build links for work that no request started.
 */
@Singleton
@Readiness
final class IndexPoller implements HealthCheck {

  private static final Duration EVERY = Duration.ofMillis(500);
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final Duration DESCRIPTION_MAX_AGE = Duration.ofMinutes(1);
  private static final int MAX_ANSWER_BYTES = 8 << 20;

  private final ServiceRegistry services;
  private final PeerProof peerProof;
  private final ObjectMapper mapper;
  private final Clock clock;
  private final Vertx vertx;
  private final HttpClient http;
  private final Set<URI> asking = ConcurrentHashMap.newKeySet();
  private final Map<String, Described> described = new ConcurrentHashMap<>();
  private final Set<String> informed = ConcurrentHashMap.newKeySet();
  private volatile boolean ready;

  private record Described(URI by, Instant at) {}

  private record Answer(JsonNode json, boolean stopping) {}

  private record Heard(ServiceIndex index, boolean draining) {}

  IndexPoller(
      ServiceRegistry services,
      PeerProof peerProof,
      ObjectMapper mapper,
      Clock clock,
      Vertx vertx) {

    this.services = services;
    this.peerProof = peerProof;
    this.mapper = mapper;
    this.clock = clock;
    this.vertx = vertx;
    this.http = vertx.createHttpClient();
  }

  void start(@Observes StartupEvent event) {
    vertx.setPeriodic(1, EVERY.toMillis(), timer -> pollAll());
  }

  /**
   * Ready once every service has the whole directory. A service that fails later does not take the
   * gateway with it.
   */
  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("directory").status(ready).build();
  }

  private void pollAll() {
    Set<URI> listed = new HashSet<>();
    services
        .layout()
        .table()
        .services()
        .forEach(
            (service, route) ->
                route
                    .upstreams()
                    .forEach(
                        upstream -> {
                          listed.add(upstream.url());
                          if (asking.add(upstream.url())) {
                            poll(service, upstream.url());
                          }
                        }));
    services.forgetAllBut(listed);
  }

  private void poll(String service, URI upstream) {
    ServiceRegistry.Layout sent = services.layout();
    get(upstream, ServiceIndex.PATH, sent.directoryHeader())
        .map(answer -> new Heard(index(service, answer.json()), answer.stopping()))
        .compose(heard -> describe(service, upstream, sent.directoryHeader()).map(heard))
        .onComplete(
            heard -> {
              asking.remove(upstream);
              if (heard.failed()) {
                services.lost(service, upstream, heard.cause());
                described.computeIfPresent(
                    service, (name, last) -> last.by().equals(upstream) ? null : last);
                return;
              }
              services.heard(upstream, heard.result().index(), heard.result().draining());
              if (sent.complete()) {
                informed.add(service);
                ready = ready || informed.containsAll(sent.table().services().keySet());
              } else if (services.layout().complete()) {
                // Readiness waits for this round.
                pollAll();
              }
            });
  }

  private ServiceIndex index(String service, JsonNode json) {
    ServiceIndex index = mapper.convertValue(json, ServiceIndex.class);
    if (!service.equals(index.service())) {
      throw new IllegalStateException("what listens there calls itself " + index.service());
    }
    return index;
  }

  private Future<Void> describe(String service, URI upstream, String directory) {
    Instant now = clock.instant();
    Described last = described.get(service);
    boolean fresh =
        last != null
            && last.by().equals(upstream)
            && last.at().isAfter(now.minus(DESCRIPTION_MAX_AGE));
    if (fresh || !services.speaksFor(service, upstream)) {
      return Future.succeededFuture();
    }
    return get(upstream, ServiceIndex.DESCRIPTION_PATH, directory)
        .onSuccess(
            description -> {
              services.described(service, description.json());
              described.put(service, new Described(upstream, now));
            })
        .mapEmpty();
  }

  private Future<Answer> get(URI upstream, String path, String directory) {
    RequestOptions request =
        new RequestOptions()
            .setAbsoluteURI(upstream.resolve(path).toString())
            .putHeader(Directory.HEADER, directory)
            .putHeader(GatewayHeaders.PEER, peerProof.value())
            .setConnectTimeout(TIMEOUT.toMillis())
            .setIdleTimeout(TIMEOUT.toMillis());
    return http.request(request)
        .compose(HttpClientRequest::send)
        .expecting(HttpResponseExpectation.SC_OK)
        .compose(
            response ->
                BoundedRead.of(response, MAX_ANSWER_BYTES)
                    .map(
                        body ->
                            new Answer(
                                parse(body),
                                response.headers().contains(GatewayHeaders.STOPPING))));
  }

  private static JsonNode parse(Buffer body) {
    try {
      return Json.parse(body.toString(UTF_8));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
