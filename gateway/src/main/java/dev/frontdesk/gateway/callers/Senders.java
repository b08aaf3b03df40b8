package dev.frontdesk.gateway.callers;

import dev.frontdesk.gateway.api.Loopback;
import dev.frontdesk.gateway.api.Purpose;
import dev.frontdesk.gateway.routes.Routes;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.TokenVerifier;
import dev.frontdesk.kit.directory.GatewayHeaders;
import dev.frontdesk.kit.http.Intake;
import dev.frontdesk.kit.peers.Peers;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/**
 * Names each request's sender. A token counts only once verified, or anyone could spend another's
 * quota or invent their own.
 */
@Singleton
public final class Senders {
  /** After whatever turns another credential into a token, and just before the proxy. */
  public static final int ORDER = Intake.ORDER - 13;

  private final Routes routes;
  private final TokenVerifier tokens;
  private final Peers peers;
  private final Loopback loopback;

  Senders(Routes routes, TokenVerifier tokens, Peers peers, Loopback loopback) {
    this.routes = routes;
    this.tokens = tokens;
    this.peers = peers;
    this.loopback = loopback;
  }

  private boolean isPeer(HttpServerRequest request) {
    return peers.isProof(request.getHeader(GatewayHeaders.PEER));
  }

  void install(@Observes Router router) {
    router.route().order(ORDER).handler(this::identify);
  }

  private void identify(RoutingContext context) {
    HttpServerRequest request = context.request();
    String authorization = request.getHeader(HttpHeaders.AUTHORIZATION);
    Optional<Caller> remembered = tokens.remembered(authorization);
    if (!TokenVerifier.isBearer(authorization) || remembered.isPresent() || isPeer(request)) {
      proceed(context, remembered.orElse(Caller.ANONYMOUS));
      return;
    }

    // Refusing a bad token is left to the service, which knows whether it needs one.
    context
        .vertx()
        .executeBlocking(() -> tokens.caller(authorization), false)
        .onComplete(
            verified ->
                proceed(context, verified.succeeded() ? verified.result() : Caller.ANONYMOUS));
  }

  private void proceed(RoutingContext context, Caller caller) {
    Optional<Loopback.Errand> browser = loopback.errandOf(context.request());
    ClientAddress address =
        browser
            .map(behind -> ClientAddress.of(behind.address(), List.of(), List.of()))
            .orElseGet(() -> ClientAddress.of(context.request(), routes.table().trustedProxies()));
    String key = caller.signedIn() ? "caller " + caller.subject() : address.key();
    context.request().headers().set(GatewayHeaders.CLIENT_ADDRESS, address.text());
    Purpose purpose = browser.map(Loopback.Errand::purpose).orElse(Purpose.OWN);
    context.put(Sender.KEY, new Sender(key, address, isPeer(context.request()), purpose));
    context.next();
  }
}
