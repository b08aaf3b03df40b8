package dev.frontdesk.gateway.proxy;

import dev.frontdesk.gateway.routes.RouteTable;
import dev.frontdesk.gateway.routes.Routes;
import dev.frontdesk.gateway.services.Services;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.directory.Directories;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.http.Intake;
import dev.frontdesk.kit.http.ProblemAnswer;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.httpproxy.ProxyRequest;
import io.vertx.httpproxy.ProxyResponse;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jboss.logging.Logger;

/**
 * The route that takes every request for a service. All others go on to the gateway's own
 * resources.
 */
@Singleton
public final class Proxy {
  /**
   * Before the gateway's own resources. A handler that must see proxied requests takes a lower
   * number.
   */
  public static final int ORDER = Intake.ORDER - 10;

  private static final Logger LOG = Logger.getLogger(Proxy.class);
  private static final String CLIENT_ADDRESS = "Frontdesk-Client-Address";
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
  private static final Duration IDLE_TIMEOUT = Duration.ofSeconds(90);
  private static final int CONNECTIONS_PER_UPSTREAM = 512;
  private static final int MAX_HEADER_BYTES = 64 * 1024;

  private final Routes routes;
  private final Services services;
  private final Directories directories;
  private final HttpClient http;

  Proxy(Routes routes, Services services, Directories directories, Vertx vertx) {
    this.routes = routes;
    this.services = services;
    this.directories = directories;
    this.http =
        vertx.createHttpClient(
            new HttpClientOptions().setMaxHeaderSize(MAX_HEADER_BYTES),
            new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_UPSTREAM));
  }

  void install(@Observes Router router) {
    router.route().order(ORDER).handler(this::route);
  }

  private void route(RoutingContext context) {
    HttpServerRequest request = context.request();
    request.headers().remove(Directory.HEADER);
    context.response().putHeader("X-Content-Type-Options", "nosniff");
    String path = context.normalizedPath();
    Optional<Destination> destination = Destination.of(path, routes.table(), services.indexes());
    if (destination.isPresent()) {
      forward(context, destination.get());
    } else if (FixedPaths.contains(path)
        && services.indexes().size() <= routes.table().services().size()) {
      refuse(context, "Frontdesk is still starting. Try again in a moment.");
    } else {
      context.next();
    }
  }

  private void forward(RoutingContext context, Destination destination) {
    HttpServerRequest request = context.request();
    ProxyRequest outbound =
        ProxyRequest.reverseProxy(request)
            .setURI(destination.path() + (request.query() == null ? "" : "?" + request.query()));
    MultiMap headers = outbound.headers();
    headers
        .set(Directory.HEADER, services.directoryHeader())
        .set(CLIENT_ADDRESS, request.remoteAddress().hostAddress());
    if (headers.contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true)) {
      headers.remove(HttpHeaders.EXPECT);
      context.response().writeContinue();
    }
    URI upstream = pick(destination.route());
    RequestOptions options =
        new RequestOptions()
            .setHost(upstream.getHost())
            .setPort(upstream.getPort())
            .setConnectTimeout(CONNECT_TIMEOUT.toMillis())
            .setIdleTimeout(IDLE_TIMEOUT.toMillis());
    http.request(options)
        .compose(outbound::send)
        .compose(Proxy::pass)
        .onFailure(
            failure -> {
              LOG.debugf("No answer from %s: %s", upstream, failure.getMessage());
              if (context.response().headWritten()) {
                // Only a broken connection tells the client that the body is not whole.
                context.response().reset();
              } else if (!context.response().closed()) {
                outbound.release();
                refuse(
                    context,
                    "The "
                        + destination.service()
                        + " service did not answer. Try again in a moment.");
              }
            });
  }

  private URI pick(RouteTable.Route route) {
    List<URI> answering = route.upstreams().stream().filter(services::answers).toList();
    List<URI> candidates = answering.isEmpty() ? route.upstreams() : answering;
    return candidates.get(ThreadLocalRandom.current().nextInt(candidates.size()));
  }

  private static Future<Void> pass(ProxyResponse response) {
    MultiMap headers = response.headers();
    if (headers.contains(HttpHeaders.CACHE_CONTROL, "no-store", true)) {
      // Such answers can hold a secret beside text that the caller chose, and their compressed size
      // would leak it.
      headers.set(HttpHeaders.CONTENT_ENCODING, HttpHeaders.IDENTITY);
    } else {
      String vary = headers.get(HttpHeaders.VARY);
      headers.set(HttpHeaders.VARY, (vary == null ? "" : vary + ", ") + "Accept-Encoding");
    }
    return response.send();
  }

  private void refuse(RoutingContext context, String detail) {
    ProblemAnswer.send(
        context, directories.urls(), Problems.SERVICE_UNAVAILABLE.because(detail).problem());
  }
}
