package dev.frontdesk.gateway.assets;

import dev.frontdesk.kit.http.RequestPreprocessor;
import dev.frontdesk.kit.transfer.AnswerWriter;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Serves Swagger UI and HAL Explorer from their webjars, so that neither needs another host. */
public final class ApiExplorers {
  public static final String SWAGGER_UI = "/assets/swagger-ui/index.html";
  public static final String HAL_EXPLORER = "/assets/hal-explorer/index.html";

  /** People type tokens into these pages, so the browser must let nothing leave this origin. */
  private static final String POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors"
          + " 'none'";

  private static final Map<String, String> MEDIA_TYPES =
      Map.of(
          "html",
          "text/html;charset=UTF-8",
          "js",
          "text/javascript;charset=UTF-8",
          "css",
          "text/css;charset=UTF-8",
          "png",
          "image/png",
          "ico",
          "image/x-icon",
          "woff",
          "font/woff",
          "woff2",
          "font/woff2");

  void install(@Observes Router router, AnswerWriter answers) {
    for (String name : List.of("swagger-ui", "hal-explorer")) {
      Webjar webjar = new Webjar(name);
      router
          .getWithRegex(
              "/assets/"
                  + name
                  + "/(?<file>[\\w-]+(?:/[\\w-]+){0,3})\\.(?<kind>"
                  + String.join("|", MEDIA_TYPES.keySet())
                  + ")")
          .method(HttpMethod.HEAD)
          .order(RequestPreprocessor.ORDER - 2)
          .blockingHandler(context -> serve(context, webjar, answers), false);
    }
  }

  private static void serve(RoutingContext context, Webjar webjar, AnswerWriter answers) {
    String kind = context.pathParam("kind");
    Optional<Webjar.Content> found = webjar.file(context.pathParam("file") + "." + kind);
    if (found.isEmpty()) {
      context.next();
      return;
    }
    HttpServerResponse response =
        context
            .response()
            .putHeader(HttpHeaders.ETAG, found.get().tag())
            .putHeader(HttpHeaders.CACHE_CONTROL, "no-cache")
            .putHeader("Content-Security-Policy", POLICY);
    if (found.get().tag().equals(context.request().getHeader(HttpHeaders.IF_NONE_MATCH))) {
      response.setStatusCode(304).end();
    } else {
      response.putHeader(HttpHeaders.CONTENT_TYPE, MEDIA_TYPES.get(kind));
      answers.send(context, found.get().bytes());
    }
  }
}
