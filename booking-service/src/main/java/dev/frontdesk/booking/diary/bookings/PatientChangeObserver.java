package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.records.patients.PatientErased;
import dev.frontdesk.booking.records.patients.PatientsMerged;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.messages.Messages;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;

/**
 * Carries a merge or an erasure through to the patient's bookings. It holds no doctor's lock and
 * changes no doctor's time; a booking's version settles any race.
 */
@Singleton
final class PatientChangeObserver {
  private final BookingRepository bookings;
  private final ReservationRepository reservations;
  private final BookingEventLog log;
  private final Clock clock;

  PatientChangeObserver(
      BookingRepository bookings,
      ReservationRepository reservations,
      BookingEventLog log,
      Clock clock) {
    this.bookings = bookings;
    this.reservations = reservations;
    this.log = log;
    this.clock = clock;
  }

  void handOver(@Observes PatientsMerged merge) {
    Instant now = clock.instant();
    List<Booking> all = bookings.of(merge.duplicate());
    List<Booking> live = all.stream().filter(booking -> booking.status(now).blocksTime()).toList();
    // All are checked before any is handed over, because a replacement may overlap its own visit.
    for (Booking booking : live) {
      if (!reservations.makeRoomFor(merge.kept(), booking.time(), null, now)) {
        throw BookingProblems.PATIENT_BUSY.at(
            "duplicate",
            Messages.get(
                "booking.patient-merger.visits-overlap",
                Times.prompt(booking.start(), booking.clinic().zone())));
      }
    }
    live.forEach(booking -> reservations.handOver(booking, merge.kept()));
    for (Booking booking : all) {
      booking.handTo(merge.kept());
      log.record(EventType.BOOKING_REASSIGNED, booking, merge.actor());
    }
  }

  /**
   * Clears an erased patient's details from the bookings. It runs first among the observers,
   * because its bulk update would miss a booking that another observer has already loaded.
   */
  void forgetErased(@Observes @Priority(1) PatientErased erasure) {
    bookings.eraseDetailsOf(erasure.patient());
    if (erasure.ownAccount() != null) {
      bookings.eraseBooker(erasure.ownAccount(), erasure.patient().clinicId());
    }
  }

  /**
   * Clears what release 0.1 leaves of a patient that it erases: who booked, and the columns that it
   * does not know. Its replicas still erase during an upgrade.
   */
  @Scheduled(every = "24h", delayed = "5m")
  void finishEarlierErasures() {
    bookings.finishErasures();
  }
}
