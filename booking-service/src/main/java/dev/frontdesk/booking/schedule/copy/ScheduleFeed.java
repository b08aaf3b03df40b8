package dev.frontdesk.booking.schedule.copy;

import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.booking.support.turns.ClinicTurns;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.ProblemType;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.peers.PeerClient;
import dev.frontdesk.kit.peers.ServiceToken;
import dev.frontdesk.kit.store.Transactions;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * Follows scheduling's change feed. While scheduling is down, booking goes on with the copy that it
 * has.
 */
@Singleton
public final class ScheduleFeed {
  private static final Logger LOG = Logger.getLogger(ScheduleFeed.class);
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(3);

  /** The refusals that a newer schedule might not give. */
  private static final List<ProblemType> MAY_BE_STALE =
      List.of(
          Problems.NOT_FOUND,
          Problems.FORBIDDEN,
          Problems.INVALID_FIELDS,
          Problems.INVALID_QUERY,
          BookingProblems.SLOT_NOT_BOOKABLE,
          BookingProblems.SERIES_CLASH);

  private final PeerClient peers;
  private final ServiceToken token;
  private final ScheduleChangeRepository inbox;
  private final ScheduleChangeWorker changes;
  private final ClinicTurns turns;
  private final ReentrantLock reading = new ReentrantLock();
  private final AtomicLong readsBegun = new AtomicLong();
  private volatile boolean failing;
  private volatile boolean stalling;

  /**
   * Scheduling may start later than this service, so a failure before the first contact is
   * expected.
   */
  private volatile boolean reachedOnce;

  private volatile long caughtUpAt = System.nanoTime();

  ScheduleFeed(
      PeerClient peers,
      ServiceToken token,
      ScheduleChangeRepository inbox,
      ScheduleChangeWorker changes,
      ClinicTurns turns,
      MeterRegistry metrics) {
    Gauge.builder("frontdesk.schedule.feed.lag", () -> (System.nanoTime() - caughtUpAt) / 1e9)
        .baseUnit("seconds")
        .register(metrics);
    this.peers = peers;
    this.token = token;
    this.inbox = inbox;
    this.changes = changes;
    this.turns = turns;
  }

  /**
   * Runs work in a transaction. If it is refused for what the copy may not know yet, catches up and
   * runs it once more.
   */
  public <T> T withFreshCopy(Supplier<T> work) {
    return readFreshCopy(() -> Transactions.call(work));
  }

  /** The same, for work that needs no transaction. */
  public <T> T readFreshCopy(Supplier<T> work) {
    Set<UUID> clinics = new HashSet<>();
    try {
      return ClinicCache.noting(clinics, work);
    } catch (ProblemException refusal) {
      if (MAY_BE_STALE.stream().noneMatch(refusal::is)) {
        throw refusal;
      }
      if (clinics.isEmpty()) {
        catchUp();
      } else {
        poll();
        turns.await(clinics::contains, any -> true, LONGEST_WAIT);
      }
      return work.get();
    }
  }

  /**
   * Reads the feed to its end, and waits a moment for the copy to have it. Call it outside any
   * transaction.
   */
  public void catchUp() {
    poll();
    turns.await(any -> true, changes::equals, LONGEST_WAIT);
  }

  /** The same, and waits only for one clinic. */
  public void catchUp(UUID clinic) {
    poll();
    turns.await(clinic::equals, changes::equals, LONGEST_WAIT);
  }

  /**
   * Reads the feed to its end, and has the clinics apply it. Callers that arrive together share one
   * read.
   */
  void poll() {
    long begunBefore = readsBegun.get();
    try {
      // Nobody waits behind a read that is likely to run into its timeout.
      if (reading.tryLock(stalling ? 0 : LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
        try {
          if (readsBegun.compareAndSet(begunBefore, begunBefore + 1)) {
            long began = System.nanoTime();
            readToEnd();
            startApplying();
            stalling = failing && System.nanoTime() - began > LONGEST_WAIT.toNanos();
          }
        } finally {
          reading.unlock();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void readToEnd() {
    try {
      while (readPage()) {
        startApplying();
      }
      if (failing) {
        LOG.info("Following the schedule");
      }
      caughtUpAt = System.nanoTime();
      failing = false;
      reachedOnce = true;
    } catch (RuntimeException e) {
      if (!failing && (reachedOnce || !(e instanceof ProblemException))) {
        LOG.warnf(
            e instanceof ProblemException ? null : e,
            "Cannot follow the schedule, and goes on with the copy: %s",
            e.getMessage());
      }
      failing = true;
    }
  }

  /** Says whether there is more. */
  private boolean readPage() {
    ScheduleChangeRepository.Cursor after = inbox.cursor();
    return peers
        .get(
            peers.pathOf(PlaceNames.SCHEDULE_CHANGES) + "?after=" + after.position(),
            token.authorization())
        .filter(page -> page.has("changes"))
        .map(page -> inbox.receive(after, page))
        .orElse(false);
  }

  /** Also while scheduling is down, for what was read before or set aside. */
  private void startApplying() {
    try {
      turns.start(changes);
    } catch (RuntimeException e) {
      LOG.debug("Cannot look for changes to apply", e);
    }
  }
}
