package dev.frontdesk.booking.notifications.feed;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Publishes events and wakes long polls several times a second, which is more often than Quarkus's
 * scheduler can. It is off whenever that scheduler is.
 */
@Singleton
final class EventPublishingTimer {
  private static final Logger LOG = Logger.getLogger(EventPublishingTimer.class);
  private static final long EVERY_MILLIS = 200;

  private final EventPublisher publisher;
  private final LongPolls polls;
  private @Nullable ScheduledFuture<?> beating;
  private boolean failing;

  EventPublishingTimer(EventPublisher publisher, LongPolls polls) {
    this.publisher = publisher;
    this.polls = polls;
  }

  void start(
      @Observes StartupEvent event,
      ScheduledExecutorService executor,
      @ConfigProperty(name = "quarkus.scheduler.enabled", defaultValue = "true") boolean enabled) {
    if (enabled) {
      beating =
          executor.scheduleWithFixedDelay(
              this::beat, EVERY_MILLIS, EVERY_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  void stop(@Observes ShutdownEvent event) {
    if (beating != null) {
      beating.cancel(false);
    }
  }

  void beat() {
    try {
      boolean more = true;
      while (more) {
        more = publisher.publish();
        polls.wake();
      }
      failing = false;
    } catch (RuntimeException e) {
      if (!failing) {
        LOG.warn("Cannot publish events, and keeps trying", e);
      }
      failing = true;
    }
  }
}
