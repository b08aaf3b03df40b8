package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Intervals;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Gives an opened booking another length and buffers, from the same start. Needs a transaction. */
@Singleton
final class VisitResizer {
  private final ReservationRepository reservations;
  private final PatientRepository patients;
  private final BookingEventLog log;
  private final Event<Object> observers;
  private final Clock clock;

  VisitResizer(
      ReservationRepository reservations,
      PatientRepository patients,
      BookingEventLog log,
      Event<Object> observers,
      Clock clock) {
    this.reservations = reservations;
    this.patients = patients;
    this.log = log;
    this.observers = observers;
    this.clock = clock;
  }

  /** Who is busy in the time that the booking would need, if anyone is. */
  Optional<ReservedResource.Kind> clash(Booking booking, VisitLength visit) {
    patients.lock(booking.patient());
    if (!reservations
        .within(List.of(booking.doctor().id()), visit.blocksAt(booking.start()), booking)
        .isEmpty()) {
      return Optional.of(ReservedResource.Kind.DOCTOR);
    }
    return reservations.makeRoomFor(
            booking.patient(), visit.at(booking.start()), booking, clock.instant())
        ? Optional.empty()
        : Optional.of(ReservedResource.Kind.PATIENT);
  }

  /** Call it once {@link #clash} has found none. */
  void resize(Booking booking, VisitLength visit, Actor actor) {
    List<Interval> freed =
        Intervals.minus(
            List.of(booking.visit().blocksAt(booking.start())),
            List.of(visit.blocksAt(booking.start())));
    boolean endMoves = visit.minutes() != booking.visit().minutes();
    reservations.release(booking);
    booking.resize(visit);
    reservations.reserve(booking);
    if (endMoves) {
      log.record(
          EventType.BOOKING_RESCHEDULED,
          booking,
          actor,
          event -> event.movedFrom(booking.doctor().id(), booking.start()));
    }
    observers.fire(new VisitChanged(booking));
    freed.forEach(time -> observers.fire(new TimeFreed(booking.doctor(), time, null)));
  }
}
