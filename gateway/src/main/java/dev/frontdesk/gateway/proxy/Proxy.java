package dev.frontdesk.gateway.proxy;

import dev.frontdesk.gateway.callers.RequestSender;
import dev.frontdesk.gateway.services.ServiceRegistry;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.ProblemType;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.GatewayHeaders;
import dev.frontdesk.kit.directory.ServiceIndex;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.ProblemResponse;
import dev.frontdesk.kit.http.RequestPreprocessor;
import dev.frontdesk.kit.peers.DirectoryCache;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The route that takes every request for a service. All others go on to the gateway's own
 * resources.
 */
@Singleton
public final class Proxy {
  /**
   * Runs before the gateway's own resources. A handler that must see proxied requests needs a lower
   * number. One that supplies a token needs a number below {@code SenderIdentifier.ORDER}.
   */
  public static final int ORDER = RequestPreprocessor.ORDER - 10;

  public static final ProblemType GONE =
      new ProblemType(
          "gone",
          410,
          Message.of("gateway.problem.gone"),
          "The server shuffles its URLs, to show that a client needs none but the root. Start again"
              + " from the home link, and follow links.");

  private static final String NEVER_REDIRECT = Proxy.class.getName();
  private static final Pattern ONLY_FOR_THE_GATEWAY =
      Pattern.compile("(" + ServiceIndex.PATH + "|" + ServiceIndex.DESCRIPTION_PATH + ")/?");
  private static final int PERMANENT_REDIRECT = 308;

  private final ServiceRegistry services;
  private final DirectoryCache directories;
  private final RequestForwarder forwarder;

  Proxy(ServiceRegistry services, DirectoryCache directories, RequestForwarder forwarder) {
    this.services = services;
    this.directories = directories;
    this.forwarder = forwarder;
  }

  /** Has this request served where it was sent, even if that is a former mount. */
  public static void neverRedirect(RoutingContext context) {
    context.put(NEVER_REDIRECT, true);
  }

  void install(@Observes Router router) {
    router.route().order(ORDER).handler(this::route);
  }

  private void route(RoutingContext context) {
    ServiceRegistry.Layout layout = services.layout();
    RequestSender sender = RequestSender.of(context);
    setGatewayHeaders(context.request().headers(), layout);
    context.response().putHeader("X-Content-Type-Options", "nosniff");
    String path = context.normalizedPath();
    RouteMatch destination =
        (sender.peer() ? RouteMatch.ofPeer(path, layout.table()) : Optional.<RouteMatch>empty())
            .or(() -> RouteMatch.of(path, layout.table(), layout.indexes()))
            .orElse(null);
    if (destination instanceof RouteMatch.Service service) {
      forward(context, service);
    } else if (destination instanceof RouteMatch.Moved moved) {
      redirect(context, moved.to());
    } else if (destination instanceof RouteMatch.Gone) {
      refuse(context, GONE.because(Messages.get("gateway.proxy.url-gone")));
    } else if (ONLY_FOR_THE_GATEWAY.matcher(path).matches()) {
      refuse(context, CurrentCall.notFound());
    } else if (FixedPaths.contains(path) && !layout.complete()) {
      refuse(
          context,
          Problems.SERVICE_UNAVAILABLE.because(
              Messages.get("gateway.proxy.frontdesk-still-starting")));
    } else {
      context.next();
    }
  }

  /** Sets the headers that only the gateway may send to a service. */
  private static void setGatewayHeaders(MultiMap headers, ServiceRegistry.Layout layout) {
    headers.set(Directory.HEADER, layout.directoryHeader()).remove(GatewayHeaders.RESPOND_ASYNC);

    if (layout.table().respondAsync()) {
      headers.set(GatewayHeaders.RESPOND_ASYNC, "true");
    }
  }

  private void forward(RoutingContext context, RouteMatch.Service service) {
    if (ONLY_FOR_THE_GATEWAY.matcher(service.path()).matches()) {
      refuse(context, CurrentCall.notFound());
    } else {
      forwarder.forward(context, service);
    }
  }

  private void redirect(RoutingContext context, RouteMatch.Service to) {
    if (context.get(NEVER_REDIRECT, false)) {
      forward(context, to);
      return;
    }
    String query = context.request().query();

    context
        .response()
        .setStatusCode(PERMANENT_REDIRECT)
        .putHeader(
            HttpHeaders.LOCATION,
            directories.urls().origin()
                + to.route().mount()
                + to.path()
                + (query == null ? "" : "?" + query))
        // A browser that kept the redirect would go round in circles if the move were undone.
        .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
        .end();
  }

  private void refuse(RoutingContext context, ProblemException refusal) {
    ProblemResponse.send(context, directories.urls(), refusal.problem());
  }
}
