package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.availability.Decision;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Occupancy;
import dev.frontdesk.booking.schedule.availability.Placement;
import dev.frontdesk.booking.schedule.availability.SlotObstacle;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.store.GuardedInsert;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * Checks that a doctor and the rooms are free at a time, under their locks. Needs a transaction.
 */
@Singleton
final class TimeClaimer {
  private final ScheduleLookup schedule;
  private final OccupancyReader occupancy;
  private final DoctorVisitRepository visits;
  private final Diary diary;
  private final IdGenerator ids;
  private final Clock clock;

  TimeClaimer(
      ScheduleLookup schedule,
      OccupancyReader occupancy,
      DoctorVisitRepository visits,
      Diary diary,
      IdGenerator ids,
      Clock clock) {
    this.schedule = schedule;
    this.occupancy = occupancy;
    this.visits = visits;
    this.diary = diary;
    this.ids = ids;
    this.clock = clock;
  }

  /**
   * The doctors to try. They are in the order of their ids, in which they must be locked. For a
   * group type all are locked here, and those whose group has begun to fill come first.
   */
  List<Doctor> inOrderOfChoice(BookingCommand command) {
    List<Doctor> doctors = command.participants().candidates();
    if (doctors.size() < 2 || !command.visitType().isGroup()) {
      return doctors;
    }
    List<UUID> ids = doctors.stream().map(Doctor::id).toList();
    ids.forEach(diary::open);
    List<UUID> withAGroup =
        visits.groupsAt(ids, List.of(command.start())).stream()
            .map(group -> group.visit().doctor())
            .toList();
    return doctors.stream()
        .sorted(Comparator.comparing(doctor -> !withAGroup.contains(doctor.id())))
        .toList();
  }

  Claim claim(Doctor doctor, BookingCommand command) {
    return claim(
        doctor,
        command.wish(),
        command.start(),
        command.waivedRules(),
        command.source().squeezesIn());
  }

  /** Locks the doctor and finds the time free, or refuses it. */
  Claim claim(Doctor doctor, VisitWish wish, Instant wanted, WaivedRules waived, boolean squeeze) {
    Timetable timetable = schedule.lockUnderSameClocks(doctor);
    Instant start = exactly(wanted, waived);
    Instant now = clock.instant();
    Supplier<TakenTimes> read =
        () -> occupancy.read(wish, Map.of(doctor, timetable), new Interval(start, start));
    TakenTimes taken = read.get();
    while (taken.withLapsedHolds(now).contains(doctor.id())
        && diary.expireSomeHolds(doctor.id(), start)) {
      taken = read.get();
    }
    // An offer or a request had the time before any squeeze-in that is on top of it.
    Occupancy others =
        occupancy.occupancy(
            wish, waived == WaivedRules.ACCEPTED ? taken.withoutSqueezeIns() : taken);
    return decide(doctor, timetable, wish, start, waived, squeeze, others);
  }

  /**
   * Claims the time as if nothing were taken, and has the rows refused unless the doctor and the
   * clinic are unchanged. Needs no transaction.
   *
   * @return nothing if other visits could matter in another way than by overlapping
   */
  Optional<Claim> claimUnread(Doctor doctor, BookingCommand command, GuardedInsert rows) {
    Timetable timetable = schedule.requireUnchanged(doctor, rows);
    VisitType type = command.visitType();
    if (!timetable.active()
        || !type.needs().isEmpty()
        || OccupancyReader.visitsCount(List.of(type), List.of(timetable))) {
      return Optional.empty();
    }
    WaivedRules waived = command.waivedRules();
    return Optional.of(
        decide(
            doctor,
            timetable,
            command.wish(),
            exactly(command.start(), waived),
            waived,
            false,
            new Occupancy()));
  }

  private static Instant exactly(Instant wanted, WaivedRules waived) {
    return waived == WaivedRules.NONE ? wanted : wanted.truncatedTo(ChronoUnit.SECONDS);
  }

  private Claim decide(
      Doctor doctor,
      Timetable timetable,
      VisitWish wish,
      Instant start,
      WaivedRules waived,
      boolean squeeze,
      Occupancy others) {
    Instant now = clock.instant();
    Decision decision =
        wish.availability(doctor, timetable, others, now).decide(start, waived, squeeze);
    if (decision instanceof Placement placement) {
      return new Claim(
          wish.clinic(),
          doctor,
          timetable,
          placement.length(),
          start,
          waived,
          Sharing.of(placement, wish.type(), ids));
    }
    throw refusal((SlotObstacle) decision, wish, start, now);
  }

  private static ProblemException refusal(
      SlotObstacle obstacle, VisitWish wish, Instant start, Instant now) {
    Optional<LocalDate> opens = wish.clinic().bookingOpens(start, now);
    if (obstacle == SlotObstacle.TOO_FAR && opens.isPresent()) {
      return BookingProblems.SLOT_NOT_BOOKABLE.at(
          BookingCommand.SLOT,
          Messages.get("booking.slot.too-far-until", obstacle.reason(), Times.prompt(opens.get())));
    }
    return (obstacle.isTaken() ? BookingProblems.SLOT_TAKEN : BookingProblems.SLOT_NOT_BOOKABLE)
        .at(
            BookingCommand.SLOT,
            wish.ofSeries()
                ? obstacle.reason()
                : Messages.get("booking.slot.choose-another-time", obstacle.reason()));
  }
}
