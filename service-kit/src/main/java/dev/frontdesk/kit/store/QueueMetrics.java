package dev.frontdesk.kit.store;

import dev.frontdesk.kit.KitConfig;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hibernate.Session;
import org.jboss.logging.Logger;

/**
 * Gauges for the queues in the database, the same on every replica. They are read in the background
 * and not during a scrape, so that the other metrics stay available while the database is down.
 */
@Singleton
public final class QueueMetrics {
  private static final Logger LOG = Logger.getLogger(QueueMetrics.class);

  private final Session session;
  private final MeterRegistry metrics;
  private final Clock clock;
  private final List<Backlog> all = new CopyOnWriteArrayList<>();

  QueueMetrics(Session session, MeterRegistry metrics, Clock clock) {
    this.session = session;
    this.metrics = metrics;
    this.clock = clock;
  }

  /**
   * Publishes {@code NAME.backlog} and {@code NAME.lag}.
   *
   * @param query gives the number of waiting items, and the time at which the first is or was due
   */
  public void watch(String name, String query) {
    Backlog backlog = new Backlog(query);
    Gauge.builder(name + ".backlog", () -> backlog.size).register(metrics);
    Gauge.builder(name + ".lag", () -> backlog.lag).baseUnit("seconds").register(metrics);
    all.add(backlog);
  }

  /** Counts an item that failed and was put off or given up, so that its queue could go on. */
  public void setAside(String queue) {
    metrics.counter("frontdesk.queue.set.aside", "queue", queue).increment();
  }

  @Scheduled(
      every = KitConfig.UPKEEP_PERIOD,
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void measure() {
    all.forEach(Backlog::measure);
  }

  private final class Backlog {
    private final String query;
    private volatile double size = Double.NaN;
    private volatile double lag = Double.NaN;

    Backlog(String query) {
      this.query = query;
    }

    void measure() {
      try {
        Object[] row =
            Transactions.call(
                () -> session.createNativeQuery(query, Object[].class).getSingleResult());
        size = ((Number) row[0]).doubleValue();
        lag =
            row[1] instanceof Instant due
                ? Math.max(0, Duration.between(due, clock.instant()).toMillis() / 1000.0)
                : 0;
      } catch (RuntimeException e) {
        LOG.debug("Cannot measure a backlog", e);
        size = Double.NaN;
        lag = Double.NaN;
      }
    }
  }
}
