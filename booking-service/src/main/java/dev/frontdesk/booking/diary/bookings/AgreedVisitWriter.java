package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Stores many visits table after table, so that each table's inserts go as one batch. */
@Singleton
final class AgreedVisitWriter {
  private final BookingRepository bookings;
  private final ReservationRepository reservations;
  private final BookingEventLog log;
  private final Event<BookingMetrics.Made> metrics;
  private final IdGenerator ids;

  /** A visit whose doctor and patient are locked, and were found free. */
  record Claimed(Claim claim, AgreedVisit visit, Patient patient) {}

  AgreedVisitWriter(
      BookingRepository bookings,
      ReservationRepository reservations,
      BookingEventLog log,
      Event<BookingMetrics.Made> metrics,
      IdGenerator ids) {
    this.bookings = bookings;
    this.reservations = reservations;
    this.log = log;
    this.metrics = metrics;
    this.ids = ids;
  }

  void store(List<Claimed> visits, Instant now) {
    Map<Booking, AgreedVisit> made = new LinkedHashMap<>();
    for (Claimed each : visits) {
      Booking booking =
          new Booking(ids.next(), each.claim(), each.visit().command(), each.patient(), now);
      booking.describe(booking.visitType(), booking.details(), each.visit().note());
      made.put(booking, each.visit());
    }
    bookings.persist(made.keySet());
    made.forEach(this::record);
    reservations.reserveAll(List.copyOf(made.keySet()));
  }

  /** A past visit gets the events that it would have had here: booked, and then how it ended. */
  private void record(Booking booking, AgreedVisit visit) {
    Actor actor = visit.command().actor();
    log.recordNew(booking, actor);
    metrics.fire(new BookingMetrics.Made(booking.status()));
    BookingTransition ending = visit.ending();
    if (ending != null) {
      booking.become(ending.outcome(booking, actor), ending.formName());
      log.record(booking.status().event(), booking, actor);
    }
  }
}
