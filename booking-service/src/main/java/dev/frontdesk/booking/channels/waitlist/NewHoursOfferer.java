package dev.frontdesk.booking.channels.waitlist;

import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Intervals;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.schedule.copy.TimetableCache;
import dev.frontdesk.booking.schedule.copy.TimetableChanged;
import dev.frontdesk.booking.support.turns.ClinicTurns;
import dev.frontdesk.booking.support.turns.ClinicWork;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jboss.logging.Logger;

/**
 * Takes a doctor's new hours down the waitlist, one offer a turn. Until the last entry has had its
 * turn, the hours are kept from everybody else.
 */
@Singleton
final class NewHoursOfferer implements ClinicWork {
  private static final Logger LOG = Logger.getLogger(NewHoursOfferer.class);

  private final Sql sql;
  private final AdvisoryLocks locks;
  private final ScheduleLookup schedule;
  private final TimetableCache timetables;
  private final Waitlist waitlist;
  private final WaitlistOfferer offers;
  private final ClinicTurns turns;
  private final Event<Kept> kept;
  private final Clock clock;
  private final QueueMetrics queueMetrics;

  record Kept(UUID clinic) {}

  NewHoursOfferer(
      Sql sql,
      AdvisoryLocks locks,
      ScheduleLookup schedule,
      TimetableCache timetables,
      Waitlist waitlist,
      WaitlistOfferer offers,
      ClinicTurns turns,
      Event<Kept> kept,
      Clock clock,
      QueueMetrics queueMetrics) {
    this.sql = sql;
    this.locks = locks;
    this.schedule = schedule;
    this.timetables = timetables;
    this.waitlist = waitlist;
    this.offers = offers;
    this.turns = turns;
    this.kept = kept;
    this.clock = clock;
    this.queueMetrics = queueMetrics;
  }

  /** It comes last, because a withdrawn offer puts its entry back on the list. */
  void keep(@Observes TimetableChanged change) {
    Doctor doctor = change.doctor();
    Instant now = clock.instant();
    // A visit that starts on the horizon's last day can end on the next.
    Interval reach =
        new Interval(
            now,
            schedule.clinic(doctor.clinicId()).allowedStarts(now).end().plus(Duration.ofDays(1)));
    List<Interval> opened =
        change.after().openedSince(change.before()).stream().filter(reach::overlaps).toList();
    if (opened.isEmpty() || waitlist.typesWantedOf(doctor, now).isEmpty()) {
      return;
    }
    timetables.keepForWaitlist(doctor, Intervals.union(change.after().unoffered(), opened));
    sql.change(
        "insert into new_hours (doctor_id, clinic_id) values (?, ?) on conflict (doctor_id) do"
            + " update set last_entry_id = null",
        doctor.id(),
        doctor.clinicId());
    kept.fire(new Kept(doctor.clinicId()));
  }

  void begin(@Observes(during = TransactionPhase.AFTER_SUCCESS) Kept hours) {
    turns.start(this, hours.clinic());
  }

  /** Takes up what a replica has left unfinished. */
  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void resume() {
    turns.start(this);
  }

  @Override
  public List<UUID> clinicsWithWork() {
    return sql.list(
        "select distinct clinic_id from new_hours", row -> row.getObject(1, UUID.class));
  }

  /**
   * The doctor who is least far down the list goes next, so that the list's order holds across
   * doctors.
   */
  @Override
  public boolean takeTurn(UUID clinic) {
    Optional<UUID> next =
        sql.first(
            "select doctor_id from new_hours where clinic_id = ? order by last_entry_id nulls"
                + " first, doctor_id limit 1",
            row -> row.getObject(1, UUID.class),
            clinic);
    next.ifPresent(doctor -> offerOrPassOver(clinic, doctor));
    return next.isPresent();
  }

  private void offerOrPassOver(UUID clinic, UUID doctor) {
    AtomicReference<UUID> tried = new AtomicReference<>();
    try {
      Transactions.run(
          () -> {
            locks.take(ClinicTurns.lockOf(clinic));
            offerOnce(schedule.findDoctor(doctor).orElseThrow(), tried);
          });
    } catch (RuntimeException e) {
      UUID entry = tried.get();
      // A race that was lost too often is no fault of the entry.
      if (entry == null
          || (e instanceof ProblemException refusal && refusal.is(Problems.SERVICE_UNAVAILABLE))) {
        throw e;
      }
      goOnAfter(doctor, entry);
      queueMetrics.setAside("waitlist-offers");
      LOG.errorf(e, "Cannot make an offer to the waitlist entry %s, and passes it over", entry);
    }
  }

  private void offerOnce(Doctor doctor, AtomicReference<UUID> tried) {
    List<Interval> hours = schedule.lockUnderSameClocks(doctor).unoffered();
    Optional<Optional<UUID>> last =
        sql.first(
            "select last_entry_id from new_hours where doctor_id = ?",
            row -> Optional.ofNullable(row.getObject(1, UUID.class)),
            doctor.id());
    if (last.isEmpty()) {
      return;
    }
    FreeStarts free = offers.freeStarts(doctor, visit -> startsTouching(hours, visit));
    List<WaitlistEntry> page =
        free.isEmpty()
            ? List.of()
            : waitlist.waitingFor(
                doctor, clock.instant(), last.get().orElse(null), WaitlistOfferer.PAGE);
    if (page.isEmpty()) {
      timetables.keepForWaitlist(doctor, List.of());
      sql.change("delete from new_hours where doctor_id = ?", doctor.id());
      return;
    }
    WaitlistEntry entry =
        page.stream()
            .filter(each -> free.suiting(each).findAny().isPresent())
            .findFirst()
            .orElse(page.get(page.size() - 1));
    tried.set(entry.id());
    offers.offer(entry, free);
    goOnAfter(doctor.id(), entry.id());
  }

  private void goOnAfter(UUID doctor, UUID entry) {
    sql.change("update new_hours set last_entry_id = ? where doctor_id = ?", entry, doctor);
  }

  /** Buffers are left out: a start whose buffer alone reaches the new hours was free before. */
  private static List<Interval> startsTouching(List<Interval> hours, VisitLength visit) {
    return Intervals.union(
        hours.stream().map(new VisitLength(visit.minutes(), 0, 0)::startsNeeding).toList(),
        List.of());
  }
}
