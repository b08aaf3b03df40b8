package dev.frontdesk.booking.schedule.copy;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Polls the feed several times a second, which is more often than Quarkus's scheduler can. */
@Singleton
final class ScheduleFeedTimer {
  private static final long EVERY_MILLIS = 200;

  private @Nullable ScheduledFuture<?> polling;

  void start(@Observes StartupEvent event, ScheduledExecutorService executor, ScheduleFeed feed) {
    polling =
        executor.scheduleWithFixedDelay(
            feed::poll, EVERY_MILLIS, EVERY_MILLIS, TimeUnit.MILLISECONDS);
  }

  void stop(@Observes ShutdownEvent event) {
    if (polling != null) {
      polling.cancel(false);
    }
  }
}
