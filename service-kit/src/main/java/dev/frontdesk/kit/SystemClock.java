package dev.frontdesk.kit;

import io.quarkus.arc.DefaultBean;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneOffset;

/** The only place that reads the machine's time. */
final class SystemClock {
  /** Ticks in milliseconds, so that an instant is the same after a trip through the database. */
  @Produces
  @Singleton
  @DefaultBean
  Clock clock() {
    return Clock.tickMillis(ZoneOffset.UTC);
  }
}
