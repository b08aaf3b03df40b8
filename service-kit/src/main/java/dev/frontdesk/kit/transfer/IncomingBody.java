package dev.frontdesk.kit.transfer;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A request's body as it arrives. Nothing is taken from the client until someone reads, and from
 * then on it must keep the {@link MinimumBodyRate}. Use it on the request's event loop.
 */
public final class IncomingBody {
  static final String KEY = IncomingBody.class.getName();

  /**
   * How much of a refused body is read and discarded. It is well above every size limit, so that a
   * body which is just too large still gets its 413.
   */
  private static final long MAX_DROPPED_BYTES = 128L << 20;

  private final HttpServerRequest request;
  private final Context loop;
  private final Deadline deadline;
  private final MinimumBodyRate pace = new MinimumBodyRate();
  private final Promise<Void> whole = Promise.promise();
  private @Nullable Handler<Buffer> reader;
  private boolean paused = true;
  private boolean connectionPaused;
  private boolean answered;
  private boolean stalled;
  private boolean over;
  private long waitingSince;
  private long dropped;

  IncomingBody(RoutingContext context) {
    request = context.request();
    loop = context.vertx().getOrCreateContext();
    deadline = new Deadline(context.vertx(), this::tooSlow);
    if (isAbsent(request) || request.isEnded()) {
      over = true;
      whole.complete();
      return;
    }
    request.pause().handler(this::receive).endHandler(end -> ended());
    request.exceptionHandler(failure -> cutOff());
    context.addEndHandler(end -> loop.runOnContext(now -> dropRest()));
    loop.runOnContext(now -> holdUpgrade());
  }

  public static IncomingBody of(RoutingContext context) {
    return context.get(KEY);
  }

  /** The length that the client has announced, if it has. */
  public OptionalLong length() {
    String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
    if (length == null) {
      return isAbsent(request) ? OptionalLong.of(0) : OptionalLong.empty();
    }
    try {
      return OptionalLong.of(Long.parseUnsignedLong(length) & Long.MAX_VALUE);
    } catch (NumberFormatException e) {
      throw Problems.MALFORMED_REQUEST.because(
          Messages.get("kit.incoming-body.content-length-invalid"));
    }
  }

  /** Whether the client sends the body only once it is asked to. */
  public boolean awaitsContinue() {
    return request.version() != HttpVersion.HTTP_1_0
        && request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true);
  }

  /**
   * Whether an answer that begins now leaves it unclear where the connection's next request starts.
   */
  public boolean spoilsConnection() {
    return request.version() == HttpVersion.HTTP_1_1 && !over && (stalled || awaitsContinue());
  }

  /**
   * Hands over each chunk. Succeeds only if the body came whole, and otherwise fails with a {@link
   * ProblemException}.
   */
  public Future<Void> read(Handler<Buffer> chunks) {
    if (!whole.future().isComplete()) {
      if (awaitsContinue()) {
        request.response().writeContinue();
      }
      reader = chunks;
      resume();
    }
    request.headers().remove(HttpHeaders.EXPECT);
    return whole.future();
  }

  /**
   * Stops taking chunks. The time until {@link #resume} does not count against the client's rate.
   */
  public void pause() {
    if (!over && !paused) {
      paused = true;
      deadline.clear();
      request.pause();
      holdUpgrade();
    }
  }

  public void resume() {
    if (connectionPaused) {
      connectionPaused = false;
      ConnectionControl.setReading(request, true);
    }
    if (!over && paused) {
      paused = false;
      awaitMore();
      request.resume();
    }
  }

  /** Ends the reading with this refusal. Whatever else arrives is dropped. */
  public void refuse(ProblemException refusal) {
    reader = null;
    whole.tryFail(refusal);
  }

  Duration lag() {
    return pace.lag();
  }

  private void receive(Buffer chunk) {
    // Quarkus resumes a request itself when its answer ends, so a chunk can come unasked.
    pace.arrived(chunk.length(), Duration.ofNanos(paused ? 0 : System.nanoTime() - waitingSince));
    awaitMore();
    if (reader != null) {
      reader.handle(chunk);
      return;
    }
    dropped += chunk.length();
    if (dropped > MAX_DROPPED_BYTES) {
      hangUp();
    }
  }

  private void awaitMore() {
    waitingSince = System.nanoTime();
    if (!over && !paused) {
      deadline.set(pace.timeLeft());
    }
  }

  private void ended() {
    stop();
    whole.tryComplete();
  }

  private void cutOff() {
    stop();
    refuse(Problems.MALFORMED_REQUEST.because(Messages.get("kit.incoming-body.incomplete")));
  }

  private void stop() {
    over = true;
    reader = null;
    deadline.clear();
    resume();
  }

  private void tooSlow() {
    if (answered) {
      hangUp();
      return;
    }
    stalled = true;
    refuse(
        Problems.TOO_SLOW.because(
            Messages.get(
                "kit.incoming-body.too-slow",
                MinimumBodyRate.MAX_LAG.toSeconds(),
                MinimumBodyRate.MIN_BYTES_A_SECOND)));
  }

  /**
   * Reads and discards the rest of the body, because many clients read the answer only after they
   * have sent everything.
   */
  private void dropRest() {
    answered = true;
    if (over) {
      return;
    }
    if (!request.response().ended()) {
      cutOff();
      return;
    }
    Http2UpgradeDelay.end(request);
    refuse(Problems.MALFORMED_REQUEST.because(Messages.get("kit.incoming-body.already-answered")));
    resume();
    awaitMore();
  }

  private void hangUp() {
    if (over) {
      return;
    }
    stop();
    if (request.version() == HttpVersion.HTTP_2 && !ConnectionControl.isUpgrading(request)) {
      request.response().reset();
    } else {
      request.connection().close();
    }
  }

  /** The body of an upgrade has no flow control, so Vert.x would queue all of it during a pause. */
  private void holdUpgrade() {
    if (paused && !over && ConnectionControl.isUpgrading(request)) {
      connectionPaused = true;
      ConnectionControl.setReading(request, false);
    }
  }

  /**
   * Whether the headers show that there is no body. In HTTP/2 only the end of the stream shows
   * that.
   */
  private static boolean isAbsent(HttpServerRequest request) {
    return request.version() != HttpVersion.HTTP_2
        && !request.headers().contains(HttpHeaders.CONTENT_LENGTH)
        && !request.headers().contains(HttpHeaders.TRANSFER_ENCODING);
  }
}
