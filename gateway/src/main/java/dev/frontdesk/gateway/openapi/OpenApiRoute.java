package dev.frontdesk.gateway.openapi;

import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.http.EntityTags;
import dev.frontdesk.kit.http.RequestPreprocessor;
import dev.frontdesk.kit.resource.Relation;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Runs ahead of quarkus-smallrye-openapi's own route, which has no entity tags, to add them. */
@Singleton
public final class OpenApiRoute {
  /** The same as {@code quarkus.smallrye-openapi.path}. */
  public static final String PATH = "/openapi.json";

  public static final Relation SERVICE_DESC =
      new Relation(
          "service-desc",
          Message.of("gateway.open-api-route.link.service-desc"),
          "The API in OpenAPI 3.1, with today's URLs.",
          Form.JSON);

  private final ServiceCatalogsFilter catalogs;

  OpenApiRoute(ServiceCatalogsFilter catalogs) {
    this.catalogs = catalogs;
  }

  void install(@Observes Router router) {
    router
        .route(PATH)
        .order(RequestPreprocessor.ORDER + 2)
        .blockingHandler(this::answerIfUnchanged, false);
  }

  private void answerIfUnchanged(RoutingContext context) {
    if (!context.normalizedPath().equals(PATH)) {
      // With a slash at its end, the extension would answer in YAML.
      context.request().headers().set(HttpHeaders.ACCEPT, Form.JSON);
    }
    String tag = catalogs.refresh();
    HttpServerResponse response =
        context
            .response()
            .putHeader(HttpHeaders.ETAG, tag)
            .putHeader(HttpHeaders.CACHE_CONTROL, "no-cache");
    if (EntityTags.contains(
        String.join(",", context.request().headers().getAll(HttpHeaders.IF_NONE_MATCH)), tag)) {
      response.setStatusCode(304).end();
    } else {
      context.next();
    }
  }
}
