package dev.frontdesk.kit.operations;

import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.ShutdownEvent;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * In dev mode, refuses the requests that waited while a live reload replaced this application.
 * Quarkus lets them go on through the old routes. They would then create beans of the old classes
 * in the new container, and every later request would fail.
 */
@Singleton
final class LiveReloadRoute {
  /** Straight after Quarkus's own route, in which the requests wait. */
  private static final int ORDER = Integer.MIN_VALUE + 1;

  private volatile boolean replaced;

  void install(@Observes Router router) {
    if (LaunchMode.current() == LaunchMode.DEVELOPMENT) {
      router.route().order(ORDER).handler(this::refuseIfReplaced);
    }
  }

  void stop(@Observes ShutdownEvent event) {
    replaced = true;
  }

  private void refuseIfReplaced(RoutingContext context) {
    if (replaced) {
      context
          .response()
          .setStatusCode(503)
          .putHeader(HttpHeaders.RETRY_AFTER, "1")
          .putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE)
          .end();
    } else {
      context.next();
    }
  }
}
