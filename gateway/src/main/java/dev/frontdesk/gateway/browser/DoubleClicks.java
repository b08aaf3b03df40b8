package dev.frontdesk.gateway.browser;

import dev.frontdesk.gateway.callers.RequestSender;
import dev.frontdesk.kit.seal.Sha256;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Gives the second click of a double click the first one's answer. A browser shows only the second
 * answer, and a code or a link that works once is spent by then. It holds for one replica, and only
 * for a browser's own form on one of our pages.
 */
final class DoubleClicks {
  private static final long WITHIN_MILLIS = 1500;
  private static final int MOST_REMEMBERED = 128;

  /** An answer, with the cookies that were set on the way to it. */
  record Answer(BrowserOutcome outcome, List<Cookie> cookies) {}

  private final Map<String, CompletionStage<Answer>> recent = new ConcurrentHashMap<>();

  /** Call it on the request's event loop. */
  Future<Answer> once(RoutingContext context, byte[] body, Supplier<Future<Answer>> work) {
    HttpServerRequest request = context.request();
    if (!"same-origin".equals(request.getHeader("Sec-Fetch-Site"))
        || !"navigate".equals(request.getHeader("Sec-Fetch-Mode"))
        || recent.size() >= MOST_REMEMBERED) {
      return work.get();
    }
    String key =
        RequestSender.of(context).address().text()
            + " "
            + HexFormat.of().formatHex(Sha256.of(body))
            + " "
            + request.uri();
    CompletableFuture<Answer> own = new CompletableFuture<>();
    CompletionStage<Answer> first = recent.putIfAbsent(key, own);
    Context loop = context.vertx().getOrCreateContext();
    if (first != null) {
      return Future.fromCompletionStage(first, loop);
    }
    return Future.succeededFuture()
        .compose(ready -> work.get())
        .andThen(
            done -> {
              if (done.succeeded()
                  && done.result().outcome() instanceof BrowserReply reply
                  && reply.status() < 400) {
                context.vertx().setTimer(WITHIN_MILLIS, timer -> recent.remove(key));
              } else {
                // A refusal has spent nothing, and the next try may pass.
                recent.remove(key);
              }
              if (done.succeeded()) {
                own.complete(done.result());
              } else {
                own.completeExceptionally(done.cause());
              }
            });
  }
}
