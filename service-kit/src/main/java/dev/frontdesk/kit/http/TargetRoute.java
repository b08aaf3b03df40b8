package dev.frontdesk.kit.http;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.kit.directory.Directories;
import dev.frontdesk.kit.operations.Observer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Sees to it that every later route has a valid URI. */
@Singleton
final class TargetRoute {
  private final Directories directories;

  TargetRoute(Directories directories) {
    this.directories = directories;
  }

  void install(@Observes Router router) {
    router.route().order(Observer.ORDER + 1).handler(this::check);
  }

  private void check(RoutingContext context) {
    HttpServerRequest request = context.request();
    String sent = request.path() + (request.query() == null ? "" : "?" + request.query());
    String escaped;
    try {
      escaped = RequestTarget.escaped(sent);
    } catch (ProblemException refusal) {
      ProblemAnswer.send(context, directories.urls(), refusal.problem());
      return;
    }
    if (escaped.equals(sent)) {
      context.next();
    } else {
      context.reroute(escaped);
    }
  }
}
