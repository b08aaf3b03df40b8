package dev.frontdesk.kit.transfer;

import io.vertx.core.Vertx;
import java.time.Duration;

/** A time limit that is moved with each chunk. Use it on one event loop. */
public final class Deadline {
  private static final long NONE = -1;

  private final Vertx vertx;
  private final Runnable onExpiry;
  private long timer = NONE;

  public Deadline(Vertx vertx, Runnable onExpiry) {
    this.vertx = vertx;
    this.onExpiry = onExpiry;
  }

  public void set(Duration fromNow) {
    clear();
    timer = vertx.setTimer(Math.max(1, fromNow.toMillis()), id -> onExpiry.run());
  }

  public void clear() {
    if (timer != NONE) {
      vertx.cancelTimer(timer);
      timer = NONE;
    }
  }
}
