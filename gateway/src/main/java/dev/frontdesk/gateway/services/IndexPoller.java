package dev.frontdesk.gateway.services;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.frontdesk.gateway.routes.Routes;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.directory.Directory;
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
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * Asks every upstream for its index, again and again. The same request hands it the directory, so
 * that a service can build links for work that no request started.
 */
@Singleton
@Readiness
final class IndexPoller implements HealthCheck {
  private static final Logger LOG = Logger.getLogger(IndexPoller.class);
  private static final Duration EVERY = Duration.ofMillis(500);
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final Duration DESCRIPTION_MAX_AGE = Duration.ofMinutes(1);

  private final Routes routes;
  private final Services services;
  private final ObjectMapper mapper;
  private final Clock clock;
  private final Vertx vertx;
  private final HttpClient http;
  private final Set<URI> asking = ConcurrentHashMap.newKeySet();
  private final Map<String, Instant> describedAt = new ConcurrentHashMap<>();
  private final Map<String, String> directoryDelivered = new ConcurrentHashMap<>();
  private volatile boolean ready;

  IndexPoller(Routes routes, Services services, ObjectMapper mapper, Clock clock, Vertx vertx) {
    this.routes = routes;
    this.services = services;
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
    routes
        .table()
        .services()
        .forEach(
            (service, route) ->
                route.upstreams().stream()
                    .filter(asking::add)
                    .forEach(upstream -> poll(service, upstream)));
  }

  private void poll(String service, URI upstream) {
    String directory = services.directoryHeader();
    get(upstream, ServiceIndex.PATH, directory)
        .compose(index -> describe(service, upstream, directory).map(index))
        .map(json -> mapper.convertValue(json, ServiceIndex.class))
        .onComplete(
            index -> {
              asking.remove(upstream);
              if (index.succeeded()) {
                services.heard(service, upstream, index.result());
                directoryDelivered.put(service, directory);
                ready =
                    ready
                        || routes.table().services().keySet().stream()
                            .allMatch(
                                name ->
                                    services
                                        .directoryHeader()
                                        .equals(directoryDelivered.get(name)));
              } else if (services.lost(upstream)) {
                describedAt.remove(service);
                LOG.warnf(
                    "The %s service at %s does not answer: %s",
                    service, upstream, index.cause().getMessage());
              }
            });
  }

  private Future<Void> describe(String service, URI upstream, String directory) {
    Instant now = clock.instant();
    if (describedAt.getOrDefault(service, Instant.MIN).isAfter(now.minus(DESCRIPTION_MAX_AGE))) {
      return Future.succeededFuture();
    }
    return get(upstream, ServiceIndex.DESCRIPTION_PATH, directory)
        .onSuccess(
            description -> {
              services.described(service, description);
              describedAt.put(service, now);
            })
        .mapEmpty();
  }

  private Future<JsonNode> get(URI upstream, String path, String directory) {
    RequestOptions request =
        new RequestOptions()
            .setAbsoluteURI(upstream.resolve(path).toString())
            .putHeader(Directory.HEADER, directory)
            .setConnectTimeout(TIMEOUT.toMillis())
            .setIdleTimeout(TIMEOUT.toMillis());
    return http.request(request)
        .compose(HttpClientRequest::send)
        .expecting(HttpResponseExpectation.SC_OK)
        .compose(response -> response.body())
        .map(IndexPoller::parse);
  }

  private static JsonNode parse(Buffer body) {
    try {
      return Json.parse(body.toString(UTF_8));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
