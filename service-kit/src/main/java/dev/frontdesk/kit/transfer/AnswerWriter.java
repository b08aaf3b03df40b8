package dev.frontdesk.kit.transfer;

import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.TokenVerifier;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Writes answers that a client may be slow to take. What is unsent counts against a budget, and
 * when that runs short, the answer that has waited longest is broken off.
 */
@Singleton
public final class AnswerWriter {
  /** An answer up to this size fits the connection's own buffers. */
  static final int SMALL_BYTES = 32 * 1024;

  private static final int TOTAL_BYTES = 48 << 20;
  private static final int SHARE_BYTES = 24 << 20;

  /** What waits behind an unsent piece, in the buffers of whatever feeds it. */
  private static final int BACKLOG_BYTES = 128 * 1024;

  private final MemoryBudget unsent;
  private final TokenVerifier tokens;

  AnswerWriter(TokenVerifier tokens, MeterRegistry metrics) {
    this.tokens = tokens;
    this.unsent =
        new MemoryBudget(TOTAL_BYTES, SHARE_BYTES, Duration.ZERO).measuredAs("answers", metrics);
  }

  /** Ends an answer with a small body, or without it for a HEAD. */
  public static void endSmall(RoutingContext context, Buffer body) {
    HttpServerResponse response = context.response();
    if (response.closed() || response.ended()) {
      return;
    }
    if (isHead(context) || body.length() == 0) {
      response.end();
    } else {
      response.end(body);
    }
  }

  /** Ends an answer with a body of any size. */
  public void send(RoutingContext context, Buffer body) {
    if (body.length() <= SMALL_BYTES || isHead(context)) {
      endSmall(context, body);
      return;
    }
    context.response().putHeader(HttpHeaders.CONTENT_LENGTH, Integer.toString(body.length()));
    // Vert.x cannot break off an answer that has been ended, so the end waits for the client.
    write(context, body).onSuccess(sent -> end(context));
  }

  /** Writes one piece. Succeeds once it has left this process, and fails if it never will. */
  public Future<Void> write(RoutingContext context, Buffer piece) {
    HttpServerResponse response = context.response();
    if (response.closed()) {
      return Future.failedFuture("The client has left");
    }
    if (!response.headWritten() && !response.headers().contains(HttpHeaders.CONTENT_LENGTH)) {
      response.setChunked(true);
    }
    Future<Void> sent = response.write(piece);
    if (sent.isComplete()) {
      return sent;
    }
    MemoryBudget.Hold hold = unsent.open(party(context).key(), breakOff(context));
    if (hold.resize(Math.min(SHARE_BYTES, BACKLOG_BYTES + piece.length()))) {
      hold.waitsForClient(Duration.ZERO);
    } else {
      ConnectionControl.breakOff(context.request());
    }
    return sent.andThen(done -> hold.close());
  }

  /** Ends an answer whose pieces have all been written. */
  public static void end(RoutingContext context) {
    HttpServerResponse response = context.response();
    if (response.closed()) {
      return;
    }
    boolean endsByClosing =
        context.request().version() == HttpVersion.HTTP_1_0
            && response.headWritten()
            && !response.headers().contains(HttpHeaders.CONTENT_LENGTH);
    response.end();
    if (endsByClosing) {
      context.request().connection().close();
    }
  }

  BudgetOwner party(RoutingContext context) {
    HttpServerRequest request = context.request();
    return BudgetOwner.of(
        request,
        tokens.remembered(request.getHeader(HttpHeaders.AUTHORIZATION)).orElse(Caller.ANONYMOUS));
  }

  /** Can be run on any thread. */
  static Runnable breakOff(RoutingContext context) {
    Context loop = context.vertx().getOrCreateContext();
    return () -> loop.runOnContext(now -> ConnectionControl.breakOff(context.request()));
  }

  static boolean isHead(RoutingContext context) {
    return context.request().method().equals(HttpMethod.HEAD);
  }
}
