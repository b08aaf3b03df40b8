package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Intervals;
import dev.frontdesk.booking.schedule.availability.Occupancy;
import dev.frontdesk.booking.schedule.availability.TakenVisit;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.copy.VisitType;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Gives an opened booking another length, buffers and rooms, from the same start. It must not be a
 * seat. Needs a transaction.
 */
@Singleton
final class VisitResizer {
  private final ReservationRepository reservations;
  private final OccupancyReader occupancy;
  private final PatientRepository patients;
  private final BookingEventLog log;
  private final Event<Object> observers;
  private final Clock clock;

  /** Whether a visit can have another length or type, and in which rooms. */
  record Fit(@Nullable Clash clash, VisitLength visit, List<UUID> rooms) {}

  VisitResizer(
      ReservationRepository reservations,
      OccupancyReader occupancy,
      PatientRepository patients,
      BookingEventLog log,
      Event<Object> observers,
      Clock clock) {
    this.reservations = reservations;
    this.occupancy = occupancy;
    this.patients = patients;
    this.log = log;
    this.observers = observers;
    this.clock = clock;
  }

  Fit fit(Booking booking, VisitType type, VisitLength visit, Timetable timetable) {
    patients.lock(booking.patient());
    Instant start = booking.start();
    VisitWish wish = new VisitWish(booking.clinic(), type, visit, true, false, booking, false);
    Occupancy others =
        occupancy.occupancy(
            wish,
            occupancy.read(wish, Map.of(booking.doctor(), timetable), new Interval(start, start)));
    // Only the added time counts, because a squeeze-in may overlap the rest.
    if (Intervals.minus(List.of(visit.blocksAt(start)), List.of(booking.visit().blocksAt(start)))
        .stream()
        .anyMatch(added -> others.isBusy(booking.doctor().id(), added))) {
      return new Fit(Clash.DOCTOR, visit, List.of());
    }
    Optional<List<UUID>> rooms =
        booking
            .clinic()
            .rooms()
            .pick(
                type.needs(),
                visit.at(start),
                booking.sharing().rooms(),
                room -> !others.isBusy(room, visit.blocksAt(start)));
    boolean hadNoneEither = type.id().equals(booking.visitType().id()) && booking.lacksRoom();
    if (rooms.isEmpty() && !hadNoneEither) {
      return new Fit(Clash.ROOM, visit, List.of());
    }
    boolean patientIsFree =
        reservations.makeRoomFor(booking.patient(), visit.at(start), booking, clock.instant());
    return new Fit(patientIsFree ? null : Clash.PATIENT, visit, rooms.orElse(List.of()));
  }

  /** Call it with a fit that has no clash. */
  void resize(Booking booking, Fit fit, Actor actor) {
    Interval before = booking.visit().blocksAt(booking.start());
    List<UUID> rooms = booking.sharing().rooms();
    List<Interval> freed =
        fit.rooms().containsAll(rooms)
            ? Intervals.minus(List.of(before), List.of(fit.visit().blocksAt(booking.start())))
            : List.of(before);
    boolean endMoves = fit.visit().minutes() != booking.visit().minutes();
    reservations.release(booking);
    booking.resize(fit.visit());
    booking.setSharing(booking.sharing().withRooms(fit.rooms()));
    reservations.reserve(booking);
    if (endMoves) {
      log.record(
          EventType.BOOKING_RESCHEDULED,
          booking,
          actor,
          event -> event.movedFrom(booking.doctor().id(), booking.start()));
    } else if (!rooms.equals(fit.rooms())) {
      log.record(EventType.BOOKING_UPDATED, booking, actor);
    }
    observers.fire(new VisitChanged(booking));
    freed.forEach(
        time -> observers.fire(new TimeFreed(booking.doctor(), time, !rooms.isEmpty(), null)));
  }

  /**
   * Whether the doctor has as many visits of another type on the booking's date as that type
   * allows.
   */
  boolean isAtDailyLimit(Booking booking, VisitType type, Timetable timetable) {
    Integer limit = type.rules(type.visit()).maxPerDay();
    Interval date =
        new Interval(booking.start(), booking.start()).wholeDates(booking.clinic().zone());
    return limit != null
        && occupancy
                .read(booking.clinic(), List.of(type), Map.of(booking.doctor(), timetable), date)
                .visits()
                .stream()
                .map(DoctorVisitRepository.Stored::visit)
                .filter(visit -> visit.type().equals(type.id()))
                .map(TakenVisit::key)
                .distinct()
                .count()
            >= limit;
  }
}
