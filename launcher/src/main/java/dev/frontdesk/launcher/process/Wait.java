package dev.frontdesk.launcher.process;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Waits for something that gives no signal, by asking again and again. */
public final class Wait {
  private static final long PAUSE_MILLIS = 100;

  private Wait() {}

  /** Whether the condition came true within the limit. */
  public static boolean until(Duration limit, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > limit.toNanos()) {
        return false;
      }
      try {
        Thread.sleep(PAUSE_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new LaunchException("Interrupted while waiting.", e);
      }
    }
    return true;
  }
}
