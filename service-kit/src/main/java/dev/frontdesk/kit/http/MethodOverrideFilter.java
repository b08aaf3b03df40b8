package dev.frontdesk.kit.http;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerRequestContext;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Turns a browser's POST into the PUT that it asks for, since HTML forms cannot send a PUT. */
final class MethodOverrideFilter {
  @ServerRequestFilter(preMatching = true)
  void restoreMethod(ContainerRequestContext request, RoutingContext context) {
    ReceivedRequest received = context.get(ReceivedRequest.KEY);
    if (received != null && received.method().equals("PUT")) {
      request.setMethod("PUT");
    }
  }
}
