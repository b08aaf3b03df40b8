package dev.frontdesk.gateway.accesskeys;

import dev.frontdesk.gateway.proxy.Proxy;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.deprecation.DeprecationReporter;
import dev.frontdesk.kit.http.ProblemResponse;
import dev.frontdesk.kit.peers.DirectoryCache;
import dev.frontdesk.kit.resource.Deprecation;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Replaces a request's access key with a bearer token, before anything else sees the request. */
@Singleton
public final class AccessKeyRoute {
  /** Ahead of every handler that could repeat the URL, or that asks who is calling. */
  public static final int ORDER = Proxy.ORDER - 30;

  private static final String HEADER = "X-Access-Key";
  private static final String FROM_QUERY = AccessKeyRoute.class.getName();
  private static final Deprecation IN_QUERY =
      Deprecation.ofField(
          "access-key",
          "accessKey",
          Instant.parse("2026-12-01T00:00:00Z"),
          "Send the key in the " + HEADER + " header.");

  private final KeyExchange exchange;
  private final DirectoryCache directories;
  private final DeprecationReporter deprecations;

  AccessKeyRoute(
      KeyExchange exchange, DirectoryCache directories, DeprecationReporter deprecations) {
    this.deprecations = deprecations;
    this.exchange = exchange;
    this.directories = directories;
  }

  /** Whether this route is about to check a key. */
  public static boolean hasKey(RoutingContext context) {
    return context.request().headers().contains(HEADER) || context.get(FROM_QUERY) != null;
  }

  void install(@Observes Router router) {
    router.route().order(ORDER).handler(this::handle);
  }

  private void handle(RoutingContext context) {
    HttpServerRequest request = context.request();
    KeyInQuery query = KeyInQuery.of(request.query());
    if (!query.keys().isEmpty()) {
      // Routing starts again with a URL that never held the key.
      context.put(FROM_QUERY, query.keys());
      context.reroute(request.path() + (query.rest().isEmpty() ? "" : "?" + query.rest()));
      return;
    }
    List<String> fromQuery = context.get(FROM_QUERY, List.of());
    if (fromQuery.isEmpty() && !request.headers().contains(HEADER)) {
      context.next();
      return;
    }
    if (!fromQuery.isEmpty()) {
      deprecations.used(context, IN_QUERY.notice(directories.urls(), null));
      // A page would otherwise pass its own URL, and so the key, on to whatever it links to.
      context.addHeadersEndHandler(
          end -> context.response().headers().set("Referrer-Policy", "no-referrer"));
      // A redirect would have to repeat the key, or lose it.
      Proxy.neverRedirect(context);
    }
    List<String> keys =
        Stream.concat(fromQuery.stream(), request.headers().getAll(HEADER).stream())
            .distinct()
            .toList();
    request.headers().remove(HEADER);
    try {
      admit(context, keys);
    } catch (ProblemException refusal) {
      refuse(context, refusal);
    }
  }

  private void admit(RoutingContext context, List<String> keys) {
    HttpServerRequest request = context.request();
    if (keys.size() > 1 || request.headers().contains(HttpHeaders.AUTHORIZATION)) {
      throw Problems.MALFORMED_REQUEST.because(
          Messages.get("gateway.access-key-route.send-one-credential"));
    }

    exchange
        .tokenFor(keys.get(0))
        .onSuccess(
            token -> {
              request.headers().set(HttpHeaders.AUTHORIZATION, "Bearer " + token);
              context.next();
            })
        .onFailure(
            failure ->
                refuse(
                    context,
                    failure instanceof ProblemException refusal
                        ? refusal
                        : KeyExchange.unavailable()));
  }

  private void refuse(RoutingContext context, ProblemException refusal) {
    ProblemResponse.send(context, directories.urls(), refusal.problem());
  }
}
