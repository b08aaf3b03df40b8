package dev.frontdesk.kit.http;

import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.kit.operations.RequestObserver;
import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.common.vertx.VertxContext;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Has each request answered in the language that its Accept-Language header chooses. */
@Singleton
final class RequestLanguage {
  private static final String KEY = RequestLanguage.class.getName();

  void install(@Observes Router router) {
    Language.followRequests(
        () -> VertxContext.isOnDuplicatedContext() ? ContextLocals.get(KEY) : Optional.empty());
    router
        .route()
        .order(RequestObserver.ORDER - 2)
        .handler(
            context -> {
              Language.negotiate(context.request().getHeader(HttpHeaders.ACCEPT_LANGUAGE))
                  .ifPresent(language -> ContextLocals.put(KEY, language));
              context.next();
            });
  }
}
