package dev.frontdesk.gateway.assets;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import java.util.Locale;
import java.util.regex.Pattern;

/** Decides for every answer, the gateway's own or a service's, whether it may be compressed. */
final class Compression {
  private static final Pattern COMPRESSIBLE = Pattern.compile("text/|application/[^;]*json");

  void install(@Observes Router router) {
    // End handlers run in reverse order, so this early one sees the final headers.
    router
        .route()
        .order(Integer.MIN_VALUE + 1)
        .handler(
            context -> {
              context.addHeadersEndHandler(
                  end -> decide(context.request().headers(), context.response().headers()));
              context.next();
            });
  }

  private static boolean mayCompress(MultiMap asked) {
    return asked.getAll(HttpHeaders.ACCEPT_ENCODING).stream()
        .anyMatch(codings -> !codings.isBlank() && !codings.equalsIgnoreCase("identity"));
  }

  private static void decide(MultiMap asked, MultiMap headers) {
    String caching = requireNonNullElse(headers.get(HttpHeaders.CACHE_CONTROL), "no-store");
    String type = requireNonNullElse(headers.get(HttpHeaders.CONTENT_TYPE), "");
    String vary = String.join(", ", headers.getAll(HttpHeaders.VARY));
    if (caching.contains("no-store")) {
      // Such answers can hold a secret beside text that the caller chose, and their compressed size
      // would leak it.
      if (!type.isEmpty()) {
        headers.set(HttpHeaders.CONTENT_ENCODING, HttpHeaders.IDENTITY);
      }
    } else {
      if (COMPRESSIBLE.matcher(type).lookingAt()
          && headers.contains(HttpHeaders.CONTENT_ENCODING, HttpHeaders.IDENTITY, true)) {
        headers.remove(HttpHeaders.CONTENT_ENCODING);
      }
      // A strong tag stands for one sequence of bytes. A 304 has no type, and must repeat the tag.
      String tag = headers.get(HttpHeaders.ETAG);
      if (tag != null && tag.startsWith("\"") && mayCompress(asked)) {
        headers.set(HttpHeaders.ETAG, "W/" + tag);
      }
      if (!vary.toLowerCase(Locale.ROOT).contains("accept-encoding")) {
        headers.set(HttpHeaders.VARY, (vary.isEmpty() ? "" : vary + ", ") + "Accept-Encoding");
      }
    }
  }
}
