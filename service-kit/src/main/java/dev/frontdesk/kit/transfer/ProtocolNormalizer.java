package dev.frontdesk.kit.transfer;

import io.smallrye.common.vertx.ContextLocals;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;

/** The first route: it makes requests behave alike for all later ones, whatever their protocol. */
final class ProtocolNormalizer {
  private static final String WRAPPED = PausableRequest.class.getName();

  private volatile boolean listenerKnown;

  void install(@Observes Router router) {
    router.route().order(Integer.MIN_VALUE).handler(context -> receive(router, context));
  }

  private void receive(Router router, RoutingContext context) {
    HttpServerRequest request = context.request();
    if (!listenerKnown) {
      Http2UpgradeDelay.install(request);
      listenerKnown = true;
    }
    boolean http2 = request.version() == HttpVersion.HTTP_2;
    if (http2 && !ContextLocals.get(WRAPPED, false)) {
      ContextLocals.put(WRAPPED, true);
      router.handle(new PausableRequest(request));
      return;
    }
    // A request that is rerouted comes by twice.
    if (context.get(IncomingBody.KEY) == null) {
      context.put(IncomingBody.KEY, new IncomingBody(context));
      if (!http2) {
        PipelineLimit.begins(request);
      }
    }
    context.next();
  }
}
