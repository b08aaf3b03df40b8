package dev.frontdesk.booking.channels.queue;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;

/** Looks at the queue several times a second, which is more often than Quarkus's scheduler can. */
@Singleton
final class BookingRequestTimer {
  private static final Logger LOG = Logger.getLogger(BookingRequestTimer.class);
  private static final long WORKER_MILLIS = 250;
  private static final long WAITER_MILLIS = 50;

  private final List<ScheduledFuture<?>> running = new CopyOnWriteArrayList<>();

  void start(
      @Observes StartupEvent event,
      ScheduledExecutorService executor,
      BookingRequestWorker worker,
      DecisionWaiter waiter) {
    repeat(executor, WORKER_MILLIS, worker::work);
    repeat(executor, WAITER_MILLIS, waiter::wakeDecided);
  }

  void stop(@Observes ShutdownEvent event) {
    running.forEach(task -> task.cancel(false));
  }

  /**
   * Repeats a task and catches its exceptions. The executor would stop repeating a task that
   * throws, as these do while the database is down.
   */
  private void repeat(ScheduledExecutorService executor, long millis, Runnable task) {
    AtomicBoolean failing = new AtomicBoolean();
    Runnable guarded =
        () -> {
          try {
            task.run();
            failing.set(false);
          } catch (RuntimeException e) {
            if (!failing.getAndSet(true)) {
              LOG.warn("Cannot read the queue of booking requests, and keeps trying", e);
            }
          }
        };
    running.add(executor.scheduleWithFixedDelay(guarded, millis, millis, TimeUnit.MILLISECONDS));
  }
}
