package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.copy.TimetableChanged;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;

/**
 * Flags the visits that no longer fit a doctor's timetable, and clears the flag from those that fit
 * again. It never cancels a visit.
 */
@Singleton
final class StrandedVisitFlagger {
  private final BookingRepository bookings;
  private final BookingEventLog log;
  private final Clock clock;

  StrandedVisitFlagger(BookingRepository bookings, BookingEventLog log, Clock clock) {
    this.bookings = bookings;
    this.log = log;
    this.clock = clock;
  }

  void review(@Observes @Priority(3) TimetableChanged change) {
    bookings
        .planned(change.doctor(), clock.instant())
        .forEach(booking -> review(booking, change.after()));
  }

  /**
   * Also for one visit that has changed, or is planned again after a check-in or no-show is undone.
   */
  void review(Booking booking, Timetable timetable) {
    Instant now = clock.instant();
    boolean stranded = booking.isStrandedBy(timetable);
    if (stranded != booking.needsAttention()
        && booking.status(now).isPlanned()
        && booking.time().end().isAfter(now)) {
      booking.setNeedsAttention(stranded);
      log.record(
          stranded ? EventType.BOOKING_NEEDS_ATTENTION : EventType.BOOKING_ATTENTION_CLEARED,
          booking,
          Actor.SYSTEM);
    }
  }
}
