package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.availability.Availability;
import dev.frontdesk.booking.schedule.availability.SlotObstacle;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.messages.Messages;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks that a doctor is free at a time, under the doctor's lock. Needs a transaction. */
@Singleton
final class TimeClaimer {
  private final ScheduleLookup schedule;
  private final ReservationRepository reservations;
  private final Diary diary;
  private final Clock clock;

  TimeClaimer(
      ScheduleLookup schedule, ReservationRepository reservations, Diary diary, Clock clock) {
    this.schedule = schedule;
    this.reservations = reservations;
    this.diary = diary;
    this.clock = clock;
  }

  /** Locks the doctor and finds the time free, or refuses it. */
  Claim claim(
      Doctor doctor,
      VisitLength visit,
      Instant wanted,
      WaivedRules waived,
      @Nullable Booking moving) {
    Timetable timetable = schedule.lockUnderSameClocks(doctor);
    Instant start = waived == WaivedRules.NONE ? wanted : wanted.truncatedTo(ChronoUnit.SECONDS);
    Instant now = clock.instant();
    List<ReservationRepository.Reserved> reserved =
        reservations.within(List.of(doctor.id()), visit.blocksAt(start), moving);
    while (reserved.stream().anyMatch(each -> each.lapsed(now))
        && diary.expireSomeHolds(doctor.id(), start)) {
      reserved = reservations.within(List.of(doctor.id()), visit.blocksAt(start), moving);
    }
    Clinic clinic = schedule.clinic(doctor.clinicId());
    Availability availability =
        new Availability(
            timetable,
            clinic.allowedStarts(now),
            visit,
            reserved.stream().map(ReservationRepository.Reserved::time).toList());
    SlotObstacle obstacle = availability.obstacle(start, waived).orElse(null);
    Optional<LocalDate> opens = clinic.bookingOpens(start, now);
    if (obstacle == SlotObstacle.TOO_FAR && opens.isPresent()) {
      throw BookingProblems.SLOT_NOT_BOOKABLE.at(
          BookingCommand.SLOT,
          Messages.get("booking.slot.too-far-until", obstacle.reason(), Times.prompt(opens.get())));
    }
    if (obstacle != null) {
      throw (obstacle == SlotObstacle.TAKEN
              ? BookingProblems.SLOT_TAKEN
              : BookingProblems.SLOT_NOT_BOOKABLE)
          .at(
              BookingCommand.SLOT,
              Messages.get("booking.slot.choose-another-time", obstacle.reason()));
    }
    return new Claim(clinic, doctor, timetable, visit, start, waived);
  }
}
