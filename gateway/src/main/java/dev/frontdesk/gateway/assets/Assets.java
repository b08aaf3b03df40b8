package dev.frontdesk.gateway.assets;

import dev.frontdesk.kit.http.RequestPreprocessor;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.handler.StaticHandler;
import jakarta.enterprise.event.Observes;
import java.time.Duration;

/** Serves the stylesheets, the icon and the scripts. */
public final class Assets {
  public static final String FOLDER = "/assets/";
  public static final String STYLESHEET = FOLDER + "frontdesk.css";

  /** The script that a clinic puts on its own site. Its URL never changes. */
  public static final String EMBED = "/embed.js";

  /** Short, because a file keeps its URL when a release changes it. */
  private static final Duration MAX_AGE = Duration.ofMinutes(10);

  void install(@Observes Router router) {
    router
        .route(FOLDER + "*")
        .order(RequestPreprocessor.ORDER - 1)
        .handler(StaticHandler.create("assets").setMaxAgeSeconds(MAX_AGE.toSeconds()));
    router
        .route(EMBED)
        .method(HttpMethod.GET)
        .method(HttpMethod.HEAD)
        .order(RequestPreprocessor.ORDER - 1)
        .handler(
            context ->
                context
                    .response()
                    .putHeader("Content-Type", "text/javascript;charset=UTF-8")
                    .putHeader("Cache-Control", "public, max-age=" + MAX_AGE.toSeconds())
                    .sendFile("assets" + EMBED));
  }
}
