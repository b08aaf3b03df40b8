package dev.frontdesk.booking.support.turns;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@link ClinicWork} on a few threads. A clinic has at most one thread, and goes to the back
 * of the line after each piece.
 */
@Singleton
public final class ClinicTurns {
  private static final Logger LOG = Logger.getLogger(ClinicTurns.class);

  /** A third of the database connections. */
  private static final int THREADS = 4;

  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          THREADS,
          task -> {
            Thread thread = new Thread(task, "clinic-turns");
            thread.setDaemon(true);
            return thread;
          });
  private final Map<UUID, PendingWork> busy = new HashMap<>();

  /** What one clinic has to do. */
  private static final class PendingWork {
    final long since = System.nanoTime();
    final Set<ClinicWork> waiting = new LinkedHashSet<>();
    @Nullable ClinicWork running;

    boolean has(Predicate<ClinicWork> work) {
      return (running != null && work.test(running)) || waiting.stream().anyMatch(work);
    }
  }

  /**
   * The name of the lock under which a turn's transaction runs, so that replicas do not race for
   * one clinic's rows.
   */
  public static String lockOf(UUID clinic) {
    return "turn of " + clinic;
  }

  /** Lets every clinic that has such work take turns until it is done. Does not wait. */
  public void start(ClinicWork work) {
    work.clinicsWithWork().forEach(clinic -> start(work, clinic));
  }

  public synchronized void start(ClinicWork work, UUID clinic) {
    PendingWork state = busy.get(clinic);
    if (state == null) {
      state = new PendingWork();
      busy.put(clinic, state);
      queue(clinic, state);
    }
    state.waiting.add(work);
  }

  /**
   * Waits until some work of some clinics is done on this replica.
   *
   * @param patience a clinic that has been busy for longer than this is not waited for
   */
  public synchronized void await(
      Predicate<UUID> clinics, Predicate<ClinicWork> work, Duration patience) {
    long began = System.nanoTime();
    try {
      while (true) {
        long now = System.nanoTime();
        long left =
            busy.entrySet().stream()
                .filter(each -> clinics.test(each.getKey()) && each.getValue().has(work))
                .mapToLong(
                    each -> patience.toNanos() - Math.max(now - began, now - each.getValue().since))
                .max()
                .orElse(0);
        if (left <= 0) {
          return;
        }
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** What is left stays in the database, for another replica or the next start. */
  synchronized void stop(@Observes ShutdownEvent event) {
    threads.shutdown();
  }

  private void queue(UUID clinic, PendingWork state) {
    if (!threads.isShutdown()) {
      threads.execute(() -> takeTurn(clinic, state));
    }
  }

  private void takeTurn(UUID clinic, PendingWork state) {
    ClinicWork work = next(state);
    boolean more = false;
    try {
      more = !threads.isShutdown() && work.takeTurn(clinic);
    } catch (RuntimeException e) {
      LOG.warnf("Work for clinic %s is interrupted, and will be taken up again: %s", clinic, e);
    } finally {
      finish(clinic, state, work, more);
    }
  }

  private synchronized ClinicWork next(PendingWork state) {
    ClinicWork work = state.waiting.iterator().next();
    state.waiting.remove(work);
    state.running = work;
    return work;
  }

  private synchronized void finish(UUID clinic, PendingWork state, ClinicWork work, boolean more) {
    state.running = null;
    if (more) {
      state.waiting.add(work);
    }
    if (state.waiting.isEmpty()) {
      busy.remove(clinic);
    } else {
      queue(clinic, state);
    }
    notifyAll();
  }
}
