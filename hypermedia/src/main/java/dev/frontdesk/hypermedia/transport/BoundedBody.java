package dev.frontdesk.hypermedia.transport;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodySubscriber;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Gives up on an answer that grows beyond a limit. The JDK has this only from Java 25 on. */
public final class BoundedBody<T> implements BodySubscriber<T> {
  private final BodySubscriber<T> reader;
  private final LongPredicate room;
  private final String otherwise;
  private Flow.@Nullable Subscription subscription;
  private boolean givenUp;

  private BoundedBody(BodySubscriber<T> reader, LongPredicate room, String otherwise) {
    this.reader = reader;
    this.room = room;
    this.otherwise = otherwise;
  }

  /** The handler, except that a larger answer fails with an {@link IOException}. */
  public static <T> BodyHandler<T> of(BodyHandler<T> handler, int maxMebibytes) {
    return answer -> {
      AtomicLong left = new AtomicLong((long) maxMebibytes << 20);
      return of(
          handler.apply(answer),
          more -> left.addAndGet(-more) >= 0,
          "the answer is larger than " + maxMebibytes + " MiB");
    };
  }

  /**
   * The reader, for as long as there is room.
   *
   * @param room is asked for each further number of bytes
   * @param otherwise the message of the failure
   */
  public static <T> BodySubscriber<T> of(
      BodySubscriber<T> reader, LongPredicate room, String otherwise) {
    return new BoundedBody<>(reader, room, otherwise);
  }

  @Override
  public CompletionStage<T> getBody() {
    return reader.getBody();
  }

  @Override
  public void onSubscribe(Flow.Subscription begun) {
    subscription = begun;
    reader.onSubscribe(begun);
  }

  @Override
  public void onNext(List<ByteBuffer> chunks) {
    if (givenUp) {
      return;
    }
    givenUp = !room.test(chunks.stream().mapToLong(ByteBuffer::remaining).sum());
    if (givenUp) {
      reader.onError(new IOException(otherwise));
      requireNonNull(subscription).cancel();
    } else {
      reader.onNext(chunks);
    }
  }

  @Override
  public void onError(Throwable failure) {
    if (!givenUp) {
      reader.onError(failure);
    }
  }

  @Override
  public void onComplete() {
    if (!givenUp) {
      reader.onComplete();
    }
  }
}
