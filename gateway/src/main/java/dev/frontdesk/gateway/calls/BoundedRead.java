package dev.frontdesk.gateway.calls;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientResponse;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * Reads an answer into memory, up to a size and a time. Vert.x's own {@code body()} has neither.
 */
public final class BoundedRead {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private BoundedRead() {}

  public static Future<Buffer> of(HttpClientResponse answer, int maxBytes) {
    Buffer body = Buffer.buffer();
    Promise<Buffer> whole = Promise.promise();
    answer.handler(
        chunk -> {
          if (body.length() + chunk.length() > maxBytes) {
            whole.tryFail("its answer is larger than " + maxBytes + " bytes");
          } else {
            body.appendBuffer(chunk);
          }
        });
    answer.exceptionHandler(whole::tryFail).endHandler(end -> whole.tryComplete(body));
    return whole
        .future()
        .timeout(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)
        .onFailure(failure -> answer.request().connection().close());
  }
}
