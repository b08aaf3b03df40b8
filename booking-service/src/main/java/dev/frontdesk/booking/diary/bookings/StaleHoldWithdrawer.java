package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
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
 * Withdraws holds and offers that a schedule change or an erasure has made invalid. They are not
 * visits yet, so staff need not call anybody.
 */
@Singleton
final class StaleHoldWithdrawer {
  private final BookingRepository bookings;
  private final Diary diary;
  private final VisitResizer resizer;
  private final Clock clock;

  StaleHoldWithdrawer(BookingRepository bookings, Diary diary, VisitResizer resizer, Clock clock) {
    this.bookings = bookings;
    this.diary = diary;
    this.resizer = resizer;
    this.clock = clock;
  }

  /** Also handles a changed visit type, because the feed then republishes the clinic's doctors. */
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

  /**
   * Withdraws an erased patient's holds. It runs after the waitlist's observer, which has removed
   * the patient's entries and their offers.
   */
  void dropErased(@Observes @Priority(ObserverMethod.DEFAULT_PRIORITY + 1) PatientErased erasure) {
    for (Booking hold : bookings.holdsOf(erasure.patient())) {
      diary.open(hold);
      if (hold.status() == BookingStatus.HELD) {
        diary.withdraw(hold);
        diary.offerTimeOf(hold);
      }
    }
  }

  /** Whether the hold can stay. If so, it is resized to its visit type's current length. */
  private boolean keep(Booking hold, Timetable timetable) {
    VisitLength visit = hold.followsItsType() ? hold.visitType().visit() : hold.visit();
    if (!hold.isStillOffered()
        || hold.lacksRoom()
        || !hold.fits(timetable, hold.visitType(), visit.at(hold.start()))) {
      return false;
    }
    if (!visit.equals(hold.visit())) {
      VisitResizer.Fit fit = resizer.fit(hold, hold.visitType(), visit, timetable);
      if (fit.clash() != null) {
        return false;
      }
      resizer.resize(hold, fit, Actor.SYSTEM);
    }
    return true;
  }
}
