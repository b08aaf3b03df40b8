package dev.frontdesk.gateway.callers;

import dev.frontdesk.gateway.api.LoopbackClient;
import dev.frontdesk.gateway.api.RequestPurpose;
import dev.frontdesk.gateway.routes.CurrentRouteTable;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.TokenVerifier;
import dev.frontdesk.kit.directory.GatewayHeaders;
import dev.frontdesk.kit.directory.PeerProof;
import dev.frontdesk.kit.http.RequestPreprocessor;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/**
 * Identifies each request's sender. A token counts only once it is verified, or anyone could spend
 * another's quota or invent new quotas.
 */
@Singleton
public final class SenderIdentifier {
  /** After whatever turns another credential into a token, and just before the proxy. */
  public static final int ORDER = RequestPreprocessor.ORDER - 13;

  private final CurrentRouteTable routes;
  private final TokenVerifier tokens;
  private final PeerProof peerProof;
  private final LoopbackClient loopback;

  SenderIdentifier(
      CurrentRouteTable routes,
      TokenVerifier tokens,
      PeerProof peerProof,
      LoopbackClient loopback) {
    this.routes = routes;
    this.tokens = tokens;
    this.peerProof = peerProof;
    this.loopback = loopback;
  }

  private boolean isPeer(HttpServerRequest request) {
    return peerProof.matches(request.getHeader(GatewayHeaders.PEER));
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
    Optional<LoopbackClient.PageCall> browser = loopback.pageCallOf(context.request());
    ClientAddress address =
        browser
            .map(behind -> ClientAddress.of(behind.address(), List.of(), List.of()))
            .orElseGet(() -> ClientAddress.of(context.request(), routes.table().trustedProxies()));
    String key = caller.signedIn() ? "caller " + caller.subject() : address.key();
    context.request().headers().set(GatewayHeaders.CLIENT_ADDRESS, address.text());
    RequestPurpose purpose =
        browser.map(LoopbackClient.PageCall::purpose).orElse(RequestPurpose.OWN);
    context.put(
        RequestSender.KEY, new RequestSender(key, address, isPeer(context.request()), purpose));
    context.next();
  }
}
