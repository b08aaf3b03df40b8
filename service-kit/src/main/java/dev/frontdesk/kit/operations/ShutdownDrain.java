package dev.frontdesk.kit.operations;

import dev.frontdesk.kit.directory.GatewayHeaders;
import dev.frontdesk.kit.directory.ServiceIndex;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.scheduler.Scheduler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Drains traffic once the process has been told to stop. The process serves on for Quarkus's
 * shutdown delay, but reports not ready and closes each connection after its answer, because a load
 * balancer moves only new connections.
 */
@Singleton
public final class ShutdownDrain {
  private volatile boolean begun;

  public boolean hasBegun() {
    return begun;
  }

  /**
   * Background work is left to the other replicas. It would otherwise still start while the
   * database is being closed.
   */
  void begin(@Observes ShutdownDelayInitiatedEvent event, Scheduler scheduler) {
    begun = true;
    if (scheduler.isStarted()) {
      scheduler.pause();
    }
  }

  void install(@Observes Router router) {
    router.route().order(RequestObserver.ORDER + 3).handler(this::watch);
  }

  private void watch(RoutingContext context) {
    if (begun && context.normalizedPath().equals(ServiceIndex.PATH)) {
      context.response().putHeader(GatewayHeaders.STOPPING, "true");
    }
    if (begun && context.request().version() == HttpVersion.HTTP_1_1) {
      context.addHeadersEndHandler(
          end -> context.response().headers().set(HttpHeaders.CONNECTION, HttpHeaders.CLOSE));
    }
    context.next();
  }
}
