package dev.frontdesk.gateway.proxy;

import dev.frontdesk.kit.transfer.AnswerWriter;
import dev.frontdesk.kit.transfer.ConnectionControl;
import dev.frontdesk.kit.transfer.Deadline;
import dev.frontdesk.kit.transfer.IncomingBody;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.TimeoutException;

/**
 * Streams one request to one upstream, and its answer back, with backpressure in both directions.
 * If one side aborts, the other is aborted too.
 */
final class UpstreamRelay {
  /** Longer than the longest poll that a service holds open. */
  private static final Duration MAX_SILENCE = Duration.ofSeconds(90);

  /** How much of an answer may be on its way to the client before the upstream must wait. */
  private static final int MAX_UNSENT_BYTES = 64 * 1024;

  private static final Set<String> PER_CONNECTION =
      Set.of(
          "connection",
          "expect",
          "host",
          "http2-settings",
          "keep-alive",
          "proxy-authenticate",
          "proxy-authorization",
          "te",
          "trailer",
          "transfer-encoding",
          "upgrade");

  private final RoutingContext context;
  private final HttpClientRequest upstream;
  private final AnswerWriter answers;
  private final IncomingBody body;
  private final Promise<HttpClientResponse> head = Promise.promise();

  /**
   * Times the upstream's silence. It runs only while waiting for the upstream, so a slow client
   * does not trigger it.
   */
  private final Deadline silence;

  private boolean headSent;
  private boolean bodySent;
  private boolean relaying;
  private boolean received;
  private boolean over;
  private int unsent;

  UpstreamRelay(RoutingContext context, HttpClientRequest upstream, AnswerWriter answers) {
    this.context = context;
    this.upstream = upstream;
    this.answers = answers;
    this.body = IncomingBody.of(context);
    this.silence = new Deadline(context.vertx(), () -> fail(new TimeoutException("no answer")));
  }

  /**
   * Gives the answer with its body unread. Fails with a {@code ProblemException} if the client's
   * body is at fault.
   */
  Future<HttpClientResponse> send(boolean withBody) {
    copy(context.request().headers(), upstream.headers());
    // The response's future reports the same failures.
    upstream.exceptionHandler(failure -> {});
    upstream
        .response()
        .onComplete(
            answer -> {
              silence.clear();
              answer.pause().exceptionHandler(this::fail).endHandler(end -> answerEnded());
              head.tryComplete(answer);
            },
            this::fail);
    // A poll whose client has left must not keep its connection.
    context.addEndHandler(end -> clientLeft());
    if (context.response().closed()) {
      clientLeft();
      return head.future();
    }
    if (!withBody) {
      upstream.headers().remove(HttpHeaders.CONTENT_LENGTH);
      endRequest();
      return head.future();
    }
    upstream.setChunked(body.length().isEmpty());
    body.length()
        .ifPresent(length -> upstream.putHeader(HttpHeaders.CONTENT_LENGTH, Long.toString(length)));
    if (body.awaitsContinue()) {
      // The service decides whether the client should send its body at all.
      upstream
          .putHeader(HttpHeaders.EXPECT, HttpHeaders.CONTINUE)
          .continueHandler(go -> sendBody());
      silence.set(MAX_SILENCE);
      sendHead();
    } else {
      sendBody();
      // The service may refuse at once, so it hears of a request even if no body follows yet.
      context.vertx().runOnContext(now -> sendHead());
    }
    return head.future();
  }

  /** Passes the answer on. */
  void pass(HttpClientResponse answer) {
    relaying = true;
    HttpServerResponse response = context.response();
    copy(answer.headers(), response.setStatusCode(answer.statusCode()).headers());
    String length = answer.getHeader(HttpHeaders.CONTENT_LENGTH);

    answer.handler(
        chunk -> {
          if (!response.headWritten() && Integer.toString(chunk.length()).equals(length)) {
            // Nearly every answer is one small chunk, which can leave in one packet.
            finish();
            AnswerWriter.endSmall(context, chunk);
          } else if (!over) {
            write(answer, chunk);
          }
        });
    silence.set(MAX_SILENCE);
    answer.resume();
  }

  /** Gives up on the upstream, which sees a broken connection and so acts on no part of a body. */
  void fail(Throwable cause) {
    if (over) {
      return;
    }
    over = true;
    silence.clear();
    dropUpstream();
    head.tryFail(cause);
    if (relaying) {
      ConnectionControl.breakOff(context.request());
    }
  }

  /**
   * Closes the upstream connection, unless the whole answer has arrived: the connection may then be
   * serving another request. The only way to find out is to read what is buffered.
   */
  private void dropUpstream() {
    if (!bodySent || !head.future().succeeded()) {
      ConnectionControl.close(upstream.connection());
    } else if (!received) {
      head.future().result().handler(null).resume();
      context
          .vertx()
          .runOnContext(
              drained -> {
                if (!received) {
                  ConnectionControl.close(upstream.connection());
                }
              });
    }
  }

  private void answerEnded() {
    received = true;
    silence.clear();
    endIfSent();
  }

  private void clientLeft() {
    if (!over) {
      relaying = false;
      fail(new IOException("the client has left"));
    }
  }

  private void sendHead() {
    if (!headSent && !over) {
      headSent = true;
      upstream.sendHead();
    }
  }

  private void sendBody() {
    silence.clear();
    upstream.drainHandler(drained -> resumeBody());
    body.read(this::sendChunk)
        .onComplete(
            whole -> endRequest(),
            refusal -> {
              if (!head.future().isComplete()) {
                fail(refusal);
              }
            });
  }

  private void sendChunk(Buffer chunk) {
    if (over || head.future().isComplete()) {
      return;
    }
    headSent = true;
    upstream.write(chunk);
    if (upstream.writeQueueFull()) {
      body.pause();
      silence.set(MAX_SILENCE);
    }
  }

  private void resumeBody() {
    if (!bodySent && !head.future().isComplete()) {
      silence.clear();
      body.resume();
    }
  }

  private void endRequest() {
    // If the upstream answered early, chunks were dropped, so the request must not be ended as if
    // its body were complete.
    if (!over && !head.future().isComplete()) {
      headSent = true;
      bodySent = true;
      upstream.end();
      silence.set(MAX_SILENCE);
    }
  }

  private void write(HttpClientResponse answer, Buffer chunk) {
    unsent += chunk.length();
    if (unsent > MAX_UNSENT_BYTES) {
      answer.pause();
      silence.clear();
    } else {
      silence.set(MAX_SILENCE);
    }
    answers
        .write(context, chunk)
        .onComplete(
            sent -> {
              boolean paused = unsent > MAX_UNSENT_BYTES;
              unsent -= chunk.length();
              if (received) {
                endIfSent();
              } else if (paused && unsent <= MAX_UNSENT_BYTES && !over) {
                silence.set(MAX_SILENCE);
                answer.resume();
              }
            },
            this::fail);
  }

  private void endIfSent() {
    if (unsent == 0 && !over) {
      finish();
      AnswerWriter.end(context);
    }
  }

  private void finish() {
    over = true;
    silence.clear();
    if (!bodySent) {
      ConnectionControl.close(upstream.connection());
    }
  }

  private static void copy(MultiMap from, MultiMap to) {
    from.forEach(
        (name, value) -> {
          if (!PER_CONNECTION.contains(name.toLowerCase(Locale.ROOT))) {
            to.add(name, value);
          }
        });
  }
}
