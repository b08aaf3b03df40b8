package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.copy.TimetableCache;
import dev.frontdesk.booking.support.turns.ClinicTurns;
import dev.frontdesk.booking.support.turns.ClinicWork;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/**
 * Marks lapsed holds as expired in the background, so that their events and waitlist offers need
 * not wait for a request. Every replica may run it.
 */
@Singleton
public final class HoldSweeper implements ClinicWork {
  private static final Logger LOG = Logger.getLogger(HoldSweeper.class);

  private static final Duration SET_ASIDE_FOR = Duration.ofSeconds(30);

  private final AdvisoryLocks locks;
  private final TimetableCache timetables;
  private final Diary diary;
  private final ClinicTurns turns;
  private final Clock clock;
  private final QueueMetrics queueMetrics;
  private final BookingRepository bookings;
  private final Map<UUID, Instant> setAsideUntil = new ConcurrentHashMap<>();

  HoldSweeper(
      AdvisoryLocks locks,
      TimetableCache timetables,
      Diary diary,
      ClinicTurns turns,
      Clock clock,
      QueueMetrics queueMetrics,
      BookingRepository bookings) {
    this.locks = locks;
    this.timetables = timetables;
    this.diary = diary;
    this.turns = turns;
    this.clock = clock;
    this.queueMetrics = queueMetrics;
    this.bookings = bookings;
  }

  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  public void sweep() {
    setAsideUntil.values().removeIf(until -> !until.isAfter(clock.instant()));
    turns.start(this);
  }

  @Override
  public List<UUID> clinicsWithWork() {
    return bookings.clinicsWithLapsedHolds(clock.instant(), setAsideUntil.keySet());
  }

  @Override
  public boolean takeTurn(UUID clinic) {
    Optional<UUID> next =
        bookings.doctorOfOldestLapsedHold(clinic, clock.instant(), setAsideUntil.keySet());
    next.ifPresent(doctor -> expireSome(clinic, doctor));
    return next.isPresent();
  }

  private void expireSome(UUID clinic, UUID doctor) {
    try {
      Transactions.run(
          () -> {
            locks.take(ClinicTurns.lockOf(clinic));
            timetables.lock(doctor);
            diary.expireSomeHolds(doctor, clock.instant());
          });
    } catch (RuntimeException e) {
      setAsideUntil.put(doctor, clock.instant().plus(SET_ASIDE_FOR));
      queueMetrics.setAside("lapsed-holds");
      LOG.errorf(e, "Cannot end the lapsed holds of doctor %s, and sets them aside", doctor);
    }
  }
}
