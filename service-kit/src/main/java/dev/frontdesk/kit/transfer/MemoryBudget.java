package dev.frontdesk.kit.transfer;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;

/**
 * A memory limit that senders share, with a cap for each sender. When it runs short, the requests
 * that have kept the server waiting longest are evicted, so a stalled client keeps memory only
 * while nobody else needs it.
 */
public final class MemoryBudget {
  private final long total;
  private final long share;
  private final Duration patience;
  private final LongSupplier nanos;
  private final Map<String, Long> bySender = new HashMap<>();
  private final Set<Hold> waiting = new LinkedHashSet<>();
  private long used;

  /**
   * @param share the most that one sender may hold
   * @param patience how long a hold may wait for its client before it can be evicted
   */
  public MemoryBudget(long total, long share, Duration patience) {
    this(total, share, patience, System::nanoTime);
  }

  MemoryBudget(long total, long share, Duration patience, LongSupplier nanos) {
    this.total = total;
    this.share = share;
    this.patience = patience;
    this.nanos = nanos;
  }

  /** Reports what is in use, in bytes. */
  public MemoryBudget measuredAs(String name, MeterRegistry metrics) {
    Gauge.builder("frontdesk.held.bytes", this::used).tag("budget", name).register(metrics);
    return this;
  }

  /** An empty hold. If it is evicted, the callback runs on the thread that needed its room. */
  public Hold open(String sender, Runnable onEviction) {
    return new Hold(sender, onEviction);
  }

  synchronized long used() {
    return used;
  }

  private boolean fit(Hold hold, long size, List<Hold> evicted) {
    while (!hold.closed && size <= share) {
      long more = size - hold.size;
      boolean overShare = bySender.getOrDefault(hold.sender, 0L) + more > share;
      if (!overShare && used + more <= total) {
        account(hold, size);
        return true;
      }
      long now = nanos.getAsLong();
      Optional<Hold> slowest =
          waiting.stream()
              .filter(other -> !other.equals(hold) && other.size > 0)
              .filter(other -> !overShare || other.sender.equals(hold.sender))
              .filter(other -> now - other.since >= patience.toNanos())
              .max(Comparator.comparingLong(other -> now - other.since));
      if (slowest.isEmpty()) {
        break;
      }
      slowest.get().close();
      evicted.add(slowest.get());
    }
    return false;
  }

  private void account(Hold hold, long size) {
    long more = size - hold.size;
    used += more;
    hold.size = size;
    bySender.merge(hold.sender, more, Long::sum);
    bySender.remove(hold.sender, 0L);
  }

  /** One request's part of the budget. */
  public final class Hold implements AutoCloseable {
    private final String sender;
    private final Runnable onEviction;
    private long size;
    private long since;
    private boolean closed;

    private Hold(String sender, Runnable onEviction) {
      this.sender = sender;
      this.onEviction = onEviction;
    }

    /** False if there is no room for that size, or if the hold is closed or was evicted. */
    public boolean resize(long wanted) {
      List<Hold> evicted = new ArrayList<>();
      boolean fits;
      synchronized (MemoryBudget.this) {
        fits = fit(this, wanted, evicted);
      }
      evicted.forEach(other -> other.onEviction.run());
      return fits;
    }

    /**
     * Marks the hold as waiting for its client, which is already this far behind, so that it can be
     * evicted.
     */
    void waitsForClient(Duration behind) {
      synchronized (MemoryBudget.this) {
        if (!closed) {
          since = nanos.getAsLong() - behind.toNanos();
          waiting.add(this);
        }
      }
    }

    /** Marks the hold as waiting only for the server, so that it cannot be evicted. */
    void waitsForServer() {
      synchronized (MemoryBudget.this) {
        waiting.remove(this);
      }
    }

    @Override
    public void close() {
      synchronized (MemoryBudget.this) {
        closed = true;
        waiting.remove(this);
        account(this, 0);
      }
    }
  }
}
