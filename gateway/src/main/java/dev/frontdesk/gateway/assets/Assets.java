package dev.frontdesk.gateway.assets;

import dev.frontdesk.kit.http.Intake;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.handler.StaticHandler;
import jakarta.enterprise.event.Observes;

/** Serves the stylesheet. */
public final class Assets {
  public static final String STYLESHEET = "/assets/frontdesk.css";

  void install(@Observes Router router) {
    router.route("/assets/*").order(Intake.ORDER - 1).handler(StaticHandler.create("assets"));
  }
}
