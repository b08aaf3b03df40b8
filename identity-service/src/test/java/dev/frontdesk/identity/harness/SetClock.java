package dev.frontdesk.identity.harness;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The service's clock, which stands still until a test moves it. It never goes back, so tests do
 * not disturb each other.
 */
public final class SetClock {
  private static final AtomicReference<Instant> NOW =
      new AtomicReference<>(Instant.parse("2027-01-04T09:00:00Z"));

  @Produces
  @Singleton
  Clock clock() {
    InstantSource source = NOW::get;
    return source.withZone(ZoneOffset.UTC);
  }

  public static void advance(Duration time) {
    NOW.updateAndGet(now -> now.plus(time));
  }
}
