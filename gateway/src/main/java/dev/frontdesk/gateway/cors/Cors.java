package dev.frontdesk.gateway.cors;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.gateway.accesskeys.AccessKeyRoute;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Adds CORS headers for the configured origins. Cookies are never allowed across origins: such a
 * page needs a token.
 *
 * <p>Quarkus's own filter would refuse our own pages' forms behind a TLS proxy, because it takes
 * the server's origin from the request.
 */
@Singleton
final class Cors {
  private static final String ANY = "*";
  private static final Pattern ORIGIN = Pattern.compile("[a-z][a-z0-9+.-]*://[^/?#@*\\s]+");
  private static final Duration PREFLIGHT_KEPT = Duration.ofHours(2);

  private final Set<String> origins;

  Cors(CorsConfig config) {
    this.origins =
        config.origins().orElse(List.of()).stream()
            .map(Cors::origin)
            .collect(Collectors.toUnmodifiableSet());
  }

  static String origin(String configured) {
    String origin = configured.strip().toLowerCase(Locale.ROOT).replaceFirst("/$", "");
    if (!origin.equals(ANY) && !ORIGIN.matcher(origin).matches()) {
      throw new IllegalArgumentException(
          "FRONTDESK_CORS_ORIGINS takes origins such as https://app.example.org, or *, but has "
              + configured);
    }
    return origin;
  }

  void install(@Observes Router router) {
    if (!origins.isEmpty()) {
      router.route().order(AccessKeyRoute.ORDER - 2).handler(this::handle);
    }
  }

  private void handle(RoutingContext context) {
    HttpServerRequest request = context.request();
    String origin = request.getHeader("Origin");
    context.addHeadersEndHandler(
        end -> {
          MultiMap headers = context.response().headers();
          headers.set(
              "Vary",
              Stream.concat(headers.getAll("Vary").stream(), Stream.of("Origin"))
                  .collect(joining(", ")));
        });
    if (origin == null || !(origins.contains(ANY) || origins.contains(origin))) {
      context.next();
      return;
    }
    context.addHeadersEndHandler(
        end ->
            context
                .response()
                .headers()
                .set("Access-Control-Allow-Origin", origin)
                .set("Access-Control-Expose-Headers", ANY));
    if (!request.method().equals(HttpMethod.OPTIONS)
        || !request.headers().contains("Access-Control-Request-Method")) {
      context.next();
      return;
    }

    context
        .response()
        .setStatusCode(204)
        .putHeader("Access-Control-Allow-Methods", "GET, HEAD, POST, PUT")
        // The wildcard stands for every header but this one.
        .putHeader("Access-Control-Allow-Headers", "Authorization, *")
        .putHeader("Access-Control-Max-Age", Long.toString(PREFLIGHT_KEPT.toSeconds()))
        .end();
  }
}
