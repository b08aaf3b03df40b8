package dev.frontdesk.kit.http;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerRequestContext;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Lets a browser's POST reach the PUT that it stands for. */
final class MethodTunnel {
  @ServerRequestFilter(preMatching = true)
  void restoreMethod(ContainerRequestContext request, RoutingContext context) {
    Received received = context.get(Received.KEY);
    if (received != null && received.method().equals("PUT")) {
      request.setMethod("PUT");
    }
  }
}
