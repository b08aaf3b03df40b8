package dev.frontdesk.kit.http;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.kit.operations.RequestObserver;
import dev.frontdesk.kit.peers.DirectoryCache;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Escapes the request's URI, so that every later route sees a valid one. */
@Singleton
final class UriEscapingRoute {
  private final DirectoryCache directories;

  UriEscapingRoute(DirectoryCache directories) {
    this.directories = directories;
  }

  void install(@Observes Router router) {
    router.route().order(RequestObserver.ORDER + 1).handler(this::check);
  }

  private void check(RoutingContext context) {
    HttpServerRequest request = context.request();
    String sent = request.path() + (request.query() == null ? "" : "?" + request.query());
    String escaped;
    try {
      escaped = UriEscaper.escaped(sent);
    } catch (ProblemException refusal) {
      ProblemResponse.send(context, directories.urls(), refusal.problem());
      return;
    }
    if (escaped.equals(sent)) {
      context.next();
    } else {
      context.reroute(escaped);
    }
  }
}
