package dev.frontdesk.booking.desk.rebooking;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingRepository;
import dev.frontdesk.booking.diary.bookings.OccupancyReader;
import dev.frontdesk.booking.diary.bookings.ReservationRepository;
import dev.frontdesk.booking.diary.bookings.TakenTimes;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.copy.ClinicCache;
import dev.frontdesk.booking.schedule.copy.ClinicSnapshot;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.TimetableCache;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Works out a plan from the diary as it is. It reserves nothing. Needs a transaction. */
@Singleton
final class Planner {
  private final ClinicCache clinics;
  private final TimetableCache timetables;
  private final BookingRepository bookings;
  private final ReservationRepository reservations;
  private final OccupancyReader occupancy;
  private final Clock clock;

  Planner(
      ClinicCache clinics,
      TimetableCache timetables,
      BookingRepository bookings,
      ReservationRepository reservations,
      OccupancyReader occupancy,
      Clock clock) {
    this.clinics = clinics;
    this.timetables = timetables;
    this.bookings = bookings;
    this.reservations = reservations;
    this.occupancy = occupancy;
    this.clock = clock;
  }

  /** Also looks up the visits that the query names. */
  Plan fill(Plan owner, Submission query) {
    List<UUID> ids = query.find(RebookingApi.HANDLED).orElse(List.of());
    List<Booking> handled = bookings.at(owner.clinic().id(), ids);
    if (handled.size() < ids.size()) {
      throw query.refuse(RebookingApi.HANDLED, Messages.get("booking.rebooking.unknown-booking"));
    }
    return fill(owner.withHandled(handled));
  }

  Plan fill(Plan owner) {
    ClinicSnapshot snapshot = clinics.ofClinic(owner.clinic().id()).orElseThrow();
    Instant now = clock.instant();
    Doctor only = owner.doctor();
    List<Booking> stranded =
        bookings.stranded(
            snapshot.clinic(),
            only == null ? List.copyOf(snapshot.doctors().keySet()) : List.of(only.id()),
            now,
            Move.MOST + 1);
    if (stranded.isEmpty()) {
      return owner;
    }
    List<Booking> visits = stranded.subList(0, Math.min(stranded.size(), Move.MOST));
    Map<Doctor, Timetable> hours = timetables.of(snapshot.activeDoctors());
    Interval reach =
        PlaceFinder.reach(visits.get(0).start(), visits.get(visits.size() - 1).start())
            .within(new Interval(now.minus(Duration.ofDays(2)), Instant.MAX));
    TakenTimes clinicSide =
        occupancy.read(
            snapshot.clinic(), visits.stream().map(Booking::visitType).toList(), hours, reach);
    List<ReservationRepository.Reserved> patients =
        reservations.within(
            visits.stream().map(visit -> visit.patient().id()).distinct().toList(), reach);
    PlaceFinder finder =
        new PlaceFinder(
            visits,
            hours,
            new TakenTimes(
                Stream.concat(clinicSide.reserved().stream(), patients.stream()).toList(),
                clinicSide.visits()),
            now);
    return new Plan(
        snapshot.clinic(), only, finder.place(), stranded.size() > visits.size(), owner.handled());
  }
}
