package dev.frontdesk.identity;

import dev.frontdesk.kit.http.RequestPreprocessor;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;

/**
 * No page of this service can be framed, and none tells another site its path, which may hold a
 * single-use link.
 */
final class PageHeaders {
  void install(@Observes Router router) {
    router
        .route()
        .order(RequestPreprocessor.ORDER - 1)
        .handler(
            context -> {
              context
                  .response()
                  .putHeader("X-Frame-Options", "DENY")
                  .putHeader(
                      "Content-Security-Policy",
                      "frame-ancestors 'none'; base-uri 'none'; object-src 'none'")
                  .putHeader("Referrer-Policy", "strict-origin");
              context.next();
            });
  }
}
