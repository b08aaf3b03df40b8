package dev.frontdesk.booking.support.turns;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Lets long work slow down while people are booking, and run at full speed while nobody is. */
@Singleton
public final class RightOfWay {

  private static final long LONGEST_PAUSE_NANOS = Duration.ofMillis(500).toNanos();

  private volatile long lastBooker = System.nanoTime();

  public void noteBooker() {
    lastBooker = System.nanoTime();
  }

  /**
   * Call it after a piece of work, outside any transaction. If somebody has been booking meanwhile,
   * it pauses for as long as the piece took.
   *
   * @param began the {@link System#nanoTime} at the piece's start
   */
  public void giveWay(long began) {
    if (lastBooker - began > 0) {
      LockSupport.parkNanos(Math.min(System.nanoTime() - began, LONGEST_PAUSE_NANOS));
    }
  }
}
