package dev.frontdesk.booking.channels.waitlist;

import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.schedule.copy.TimetableCache;
import dev.frontdesk.booking.support.turns.ClinicTurns;
import dev.frontdesk.booking.support.turns.ClinicWork;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jboss.logging.Logger;

/**
 * Offers a doctor's newly added hours to the waitlist entries in order, one offer per turn. Nobody
 * else can book those hours until every entry has been considered.
 */
@Singleton
final class NewHoursOfferer implements ClinicWork {
  private static final Logger LOG = Logger.getLogger(NewHoursOfferer.class);

  private final ScheduleLookup schedule;
  private final TimetableCache timetables;
  private final WaitlistOfferer offers;
  private final FreeStartFinder finder;
  private final ClinicTurns turns;
  private final Clock clock;
  private final QueueMetrics queueMetrics;
  private final NewHoursRepository newHours;
  private final WaitlistEntryRepository entries;

  NewHoursOfferer(
      ScheduleLookup schedule,
      TimetableCache timetables,
      WaitlistOfferer offers,
      FreeStartFinder finder,
      ClinicTurns turns,
      Clock clock,
      QueueMetrics queueMetrics,
      NewHoursRepository newHours,
      WaitlistEntryRepository entries) {
    this.schedule = schedule;
    this.timetables = timetables;
    this.offers = offers;
    this.turns = turns;
    this.finder = finder;
    this.clock = clock;
    this.queueMetrics = queueMetrics;
    this.newHours = newHours;
    this.entries = entries;
  }

  void begin(@Observes(during = TransactionPhase.AFTER_SUCCESS) NewHoursKeeper.Kept hours) {
    turns.start(this, hours.clinic());
  }

  /** Takes up what a replica has left unfinished. */
  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void resume() {
    turns.start(this);
  }

  @Override
  public List<UUID> clinicsWithWork() {
    return newHours.clinics();
  }

  @Override
  public boolean takeTurn(UUID clinic) {
    Optional<UUID> next = newHours.nextDoctor(clinic);
    next.ifPresent(doctor -> offerOrPassOver(clinic, doctor));
    return next.isPresent();
  }

  private void offerOrPassOver(UUID clinic, UUID doctor) {
    AtomicReference<UUID> tried = new AtomicReference<>();
    try {
      Transactions.run(
          () -> {
            newHours.lockTurn(clinic);
            offerOnce(schedule.findDoctor(doctor).orElseThrow(), tried);
          });
    } catch (RuntimeException e) {
      UUID entry = tried.get();
      // A race that was lost too often is no fault of the entry.
      if (entry == null
          || (e instanceof ProblemException refusal && refusal.is(Problems.SERVICE_UNAVAILABLE))) {
        throw e;
      }
      newHours.goOnAfter(doctor, entry);
      queueMetrics.setAside("waitlist-offers");
      LOG.errorf(e, "Cannot make an offer to the waitlist entry %s, and passes it over", entry);
    }
  }

  private void offerOnce(Doctor doctor, AtomicReference<UUID> tried) {
    List<Interval> hours = schedule.lockUnderSameClocks(doctor).unoffered();
    Optional<NewHoursRepository.Progress> last = newHours.progress(doctor.id());
    if (last.isEmpty()) {
      return;
    }
    FreeStarts free = finder.in(doctor, hours);
    List<WaitlistEntry> page =
        free.isEmpty()
            ? List.of()
            : entries.waitingFor(
                List.of(doctor), clock.instant(), last.get().lastEntry(), WaitlistOfferer.PAGE);
    if (page.isEmpty()) {
      timetables.keepForWaitlist(doctor, List.of());
      newHours.finish(doctor.id());
      return;
    }
    WaitlistEntry entry =
        page.stream()
            .filter(each -> free.suiting(each).findAny().isPresent())
            .findFirst()
            .orElse(page.get(page.size() - 1));
    tried.set(entry.id());
    offers.offer(entry, free);
    newHours.goOnAfter(doctor.id(), entry.id());
  }
}
