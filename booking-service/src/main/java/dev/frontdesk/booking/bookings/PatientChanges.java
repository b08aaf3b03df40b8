package dev.frontdesk.booking.bookings;

import dev.frontdesk.booking.contract.Refusals;
import dev.frontdesk.booking.events.EventType;
import dev.frontdesk.booking.patients.PatientErased;
import dev.frontdesk.booking.patients.PatientsMerged;
import dev.frontdesk.hypermedia.fields.Times;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;

/**
 * Carries a merge or an erasure through to the patient's bookings. It holds no doctor's lock and
 * changes no doctor's time; a booking's version settles any race.
 */
@Singleton
final class PatientChanges {
  private final BookingRepository bookings;
  private final Reservations reservations;
  private final BookingLog log;
  private final Clock clock;

  PatientChanges(
      BookingRepository bookings, Reservations reservations, BookingLog log, Clock clock) {
    this.bookings = bookings;
    this.reservations = reservations;
    this.log = log;
    this.clock = clock;
  }

  void handOver(@Observes PatientsMerged merge) {
    Instant now = clock.instant();
    for (Booking booking : bookings.of(merge.duplicate())) {
      if (booking.status(now).blocksTime()) {
        if (!reservations.makeRoomFor(merge.kept(), booking.time(), null, now)) {
          throw Refusals.PATIENT_BUSY.at(
              "duplicate",
              "Both records have a visit at "
                  + Times.prompt(booking.start(), booking.clinic().zone())
                  + ". Cancel or move one of them first.");
        }
        reservations.handOver(booking, merge.kept());
      }
      booking.handTo(merge.kept());
      log.record(EventType.BOOKING_REASSIGNED, booking, merge.actor());
    }
  }

  void forgetReasons(@Observes PatientErased erasure) {
    bookings.of(erasure.patient()).forEach(Booking::forgetReason);
  }
}
