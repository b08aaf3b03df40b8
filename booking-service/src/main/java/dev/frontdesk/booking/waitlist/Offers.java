package dev.frontdesk.booking.waitlist;

import dev.frontdesk.booking.availability.Availability;
import dev.frontdesk.booking.availability.Interval;
import dev.frontdesk.booking.availability.Leeway;
import dev.frontdesk.booking.availability.Visit;
import dev.frontdesk.booking.bookings.Booking;
import dev.frontdesk.booking.bookings.BookingRepository;
import dev.frontdesk.booking.bookings.Claim;
import dev.frontdesk.booking.bookings.Diary;
import dev.frontdesk.booking.bookings.Order;
import dev.frontdesk.booking.bookings.Reservations;
import dev.frontdesk.booking.bookings.TimeFreed;
import dev.frontdesk.booking.contract.Refusals;
import dev.frontdesk.booking.events.Actor;
import dev.frontdesk.booking.patients.Register;
import dev.frontdesk.booking.schedule.Doctor;
import dev.frontdesk.booking.schedule.TimetableChanged;
import dev.frontdesk.booking.schedule.Timetables;
import dev.frontdesk.booking.schedule.VisitType;
import dev.frontdesk.hypermedia.ProblemException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;

/** Gives time that has just become free, as a hold, to the first entries that it fits. */
@Singleton
final class Offers {
  private final Waitlist waitlist;
  private final Diary diary;
  private final BookingRepository bookings;
  private final Reservations reservations;
  private final Timetables timetables;
  private final Register register;
  private final Clock clock;

  Offers(
      Waitlist waitlist,
      Diary diary,
      BookingRepository bookings,
      Reservations reservations,
      Timetables timetables,
      Register register,
      Clock clock) {
    this.waitlist = waitlist;
    this.diary = diary;
    this.bookings = bookings;
    this.reservations = reservations;
    this.timetables = timetables;
    this.register = register;
    this.clock = clock;
  }

  void offerFreedTime(@Observes TimeFreed freed) {
    for (WaitlistEntry entry : waitlist.waitingFor(freed.doctor(), clock.instant())) {
      if (!entry.patient().id().equals(freed.patient().id())) {
        offer(
            entry,
            freed.doctor(),
            entry.visitType().visit().startsNeeding(freed.time()),
            time -> true);
      }
    }
  }

  void offerNewHours(@Observes TimetableChanged change) {
    for (WaitlistEntry entry : waitlist.waitingFor(change.doctor(), clock.instant())) {
      offer(
          entry,
          change.doctor(),
          entry.wanted(),
          time ->
              !change.before().active()
                  || !change.before().withinHours(time)
                  || change.before().inTimeOff(time));
    }
  }

  private void offer(
      WaitlistEntry entry, Doctor doctor, Interval starts, Predicate<Interval> isNew) {
    Instant now = clock.instant();
    VisitType type = entry.visitType();
    Visit visit = type.visit();
    Interval allowed = entry.clinic().allowedStarts(now);
    Interval range = starts.within(entry.wanted()).within(allowed);
    if (range.isEmpty() || !type.active() || !doctor.offers(type) || !entry.patient().inUse()) {
      return;
    }
    List<Interval> taken =
        reservations.within(List.of(doctor.id()), visit.reachOf(range), null).stream()
            .filter(each -> !each.lapsed(now))
            .map(Reservations.Reserved::time)
            .toList();
    List<Instant> fitting =
        new Availability(timetables.lock(doctor.id()), allowed, visit, taken)
            .starts(range)
            .filter(start -> entry.suitsTimeOfDay(start) && isNew.test(visit.at(start)))
            .toList();
    if (fitting.isEmpty() || atLimit(entry, now)) {
      return;
    }
    List<Interval> passedUp =
        bookings.offersFor(entry.id()).stream()
            .filter(offer -> offer.doctor().id().equals(doctor.id()))
            .map(Booking::time)
            .toList();
    for (Instant start : fitting) {
      if (entry.status() == WaitlistEntry.State.WAITING
          && passedUp.stream().noneMatch(visit.at(start)::overlaps)) {
        hold(entry, doctor, start);
      }
    }
  }

  private void hold(WaitlistEntry entry, Doctor doctor, Instant start) {
    try {
      Claim claim = diary.claim(doctor, entry.visitType().visit(), start, Leeway.NONE, null);
      // Claiming can end a lapsed hold, and its time may have gone to this very entry.
      if (entry.status() == WaitlistEntry.State.WAITING) {
        waitlist.offered(
            entry,
            diary.book(
                claim,
                new Order(
                    entry.patient(),
                    entry.visitType(),
                    null,
                    Actor.SYSTEM,
                    entry.clinic().offerTime(),
                    null,
                    entry.id())));
      }
    } catch (ProblemException refusal) {
      // The patient is busy then, for one. The entry's next start is tried.
      if (!Refusals.isAboutTheTime(refusal)) {
        throw refusal;
      }
    }
  }

  private boolean atLimit(WaitlistEntry entry, Instant now) {
    UUID account = entry.patient().accountId();
    if (entry.joinedByStaff() || account == null) {
      return false;
    }
    register.lockAccount(account);
    return bookings.atLimit(account, entry.clinic(), now);
  }
}
