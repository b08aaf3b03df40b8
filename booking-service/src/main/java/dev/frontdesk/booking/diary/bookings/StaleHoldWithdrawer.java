package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.patients.PatientErased;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.copy.TimetableChanged;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.ObserverMethod;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;

/**
 * Withdraws the holds and offers that could not be made any more. They are not visits yet, so
 * nobody has to be called.
 */
@Singleton
final class StaleHoldWithdrawer {
  private final BookingRepository bookings;
  private final Diary diary;
  private final Clock clock;

  StaleHoldWithdrawer(BookingRepository bookings, Diary diary, Clock clock) {
    this.bookings = bookings;
    this.diary = diary;
    this.clock = clock;
  }

  /** A change to a visit type comes here too, since its clinic's doctors follow it in the feed. */
  void review(@Observes @Priority(2) TimetableChanged change) {
    List<Booking> withdrawn = new ArrayList<>();
    for (Booking hold : bookings.holdsWith(change.doctor())) {
      if (hold.status(clock.instant()) == BookingStatus.HELD && !keep(hold, change.after())) {
        diary.withdraw(hold);
        withdrawn.add(hold);
      }
    }
    withdrawn.forEach(diary::offerTimeOf);
  }

  /** The patient's waitlist entries have left by then, and have taken their offers with them. */
  void dropErased(@Observes @Priority(ObserverMethod.DEFAULT_PRIORITY + 1) PatientErased erasure) {
    for (Booking hold : bookings.holdsOf(erasure.patient())) {
      diary.open(hold);
      if (hold.status() == BookingStatus.HELD) {
        diary.withdraw(hold);
        diary.offerTimeOf(hold);
      }
    }
  }

  /** A hold that is kept has its type's present length. */
  private boolean keep(Booking hold, Timetable timetable) {
    VisitLength visit = hold.visitType().visit();
    return hold.isStillOffered()
        && hold.fits(timetable, visit.at(hold.start()))
        && (visit.equals(hold.visit()) || diary.resize(hold, visit));
  }
}
