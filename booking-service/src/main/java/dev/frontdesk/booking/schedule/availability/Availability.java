package dev.frontdesk.booking.schedule.availability;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One doctor's free time for one kind of visit. Listing, booking, holding, moving and offering all
 * ask {@link #decide}, so what is listed is what can be booked.
 */
public final class Availability {
  private final UUID doctor;
  private final Timetable timetable;
  private final ClinicRules clinic;
  private final VisitRules visit;
  private final Occupancy taken;
  private final List<UUID> preferredRooms;

  /**
   * Judges starts against what is known.
   *
   * @param preferredRooms those that are tried first, such as the present ones of a visit that
   *     moves
   */
  public Availability(
      UUID doctor,
      Timetable timetable,
      ClinicRules clinic,
      VisitRules visit,
      Occupancy taken,
      List<UUID> preferredRooms) {
    this.doctor = doctor;
    this.timetable = timetable;
    this.clinic = clinic;
    this.visit = visit;
    this.taken = taken;
    this.preferredRooms = preferredRooms;
  }

  /**
   * Notice counts elapsed minutes; the horizon counts the clinic's dates, and includes the whole of
   * the last.
   */
  public static Interval allowedStarts(
      Instant now, int noticeMinutes, int horizonDays, ZoneId zone) {
    return new Interval(
        now.plus(noticeMinutes, ChronoUnit.MINUTES),
        LocalDate.ofInstant(now, zone).plusDays(horizonDays + 1L).atStartOfDay(zone).toInstant());
  }

  public Decision decide(Instant start, WaivedRules waived) {
    return decide(start, waived, false);
  }

  /**
   * How the visit fits at the start, or why it does not.
   *
   * @param squeeze whether it may go on top of the doctor's other visits, and over a daily limit
   */
  public Decision decide(Instant start, WaivedRules waived, boolean squeeze) {
    TakenVisit group =
        visit.capacity() == 1
            ? null
            : groups(new Interval(start, start.plusNanos(1))).findFirst().orElse(null);
    Interval time = (group == null ? visit.length() : group.length()).at(start);
    Optional<SlotObstacle> byRule =
        switch (waived) {
          case NONE ->
              byWindow(start).or(() -> byHours(time, group == null)).or(() -> byWaitlist(time));
          case OFFER -> byWindow(start).or(() -> byHours(time, group == null));
          case OVERRIDE ->
              timetable.active() ? Optional.empty() : Optional.of(SlotObstacle.DOCTOR_INACTIVE);
          case REBOOKING -> byHours(time, false).or(() -> byWaitlist(time));
          case IMPORT, ACCEPTED -> Optional.empty();
        };
    if (byRule.isPresent()) {
      return byRule.get();
    }
    return group == null ? placeAlone(time, waived, squeeze) : join(group);
  }

  /** The bookable starts in the range, earliest first. A group is listed also off the grid. */
  public Stream<Placement> placements(Interval range, WaivedRules waived) {
    Interval allowed = range.within(clinic.allowedStarts());
    Stream<Instant> starts =
        visit.capacity() == 1
            ? timetable.grid(allowed)
            : Stream.concat(timetable.grid(allowed), groups(allowed).map(TakenVisit::start))
                .sorted()
                .distinct();
    return starts
        .map(start -> decide(start, waived))
        .filter(Placement.class::isInstance)
        .map(Placement.class::cast);
  }

  public Stream<Instant> starts(Interval range, WaivedRules waived) {
    return placements(range, waived).map(Placement::start);
  }

  private Decision placeAlone(Interval time, WaivedRules waived, boolean squeeze) {
    Interval blocked = visit.length().blocksAt(time.start());
    boolean busy = taken.isBusy(doctor, blocked);
    boolean full = busy || (waived.keepDailyLimits() && isDayFull(time.start()));
    if (full && !squeeze) {
      return busy ? SlotObstacle.TAKEN : SlotObstacle.DAY_FULL;
    }
    return clinic
        .rooms()
        .pick(visit.needs(), time, preferredRooms, room -> !taken.isBusy(room, blocked))
        .<Decision>map(
            rooms ->
                new Placement(time.start(), visit.length(), rooms, null, visit.capacity(), full))
        .orElse(SlotObstacle.NO_ROOM);
  }

  private Decision join(TakenVisit group) {
    if (group.seats() >= visit.capacity()) {
      return SlotObstacle.GROUP_FULL;
    }
    return clinic.rooms().serve(group.rooms(), visit.needs(), group.length().at(group.start()))
        ? new Placement(
            group.start(),
            group.length(),
            group.rooms(),
            group.key(),
            visit.capacity() - group.seats(),
            false)
        : SlotObstacle.NO_ROOM;
  }

  private Stream<TakenVisit> groups(Interval starts) {
    return taken
        .visits(doctor, starts)
        .filter(each -> each.seats() > 0 && each.type().equals(visit.type()));
  }

  /**
   * A move within one date adds nothing to it, so it is possible also on a date that is over its
   * limit.
   */
  private boolean isDayFull(Instant start) {
    if (timetable.limits().maxPerDay() == null && visit.maxPerDay() == null) {
      return false;
    }
    Interval date = new Interval(start, start).wholeDates(clinic.zone());
    return !taken.hasMovingVisit(doctor, visit.type(), date)
        && (reaches(timetable.limits().maxPerDay(), taken.visits(doctor, date))
            || reaches(
                visit.maxPerDay(),
                taken.visits(doctor, date).filter(each -> each.type().equals(visit.type()))));
  }

  private static boolean reaches(@Nullable Integer limit, Stream<TakenVisit> visits) {
    return limit != null && visits.map(TakenVisit::key).distinct().count() >= limit;
  }

  private Optional<SlotObstacle> byWindow(Instant start) {
    if (start.isBefore(clinic.allowedStarts().start())) {
      return Optional.of(SlotObstacle.TOO_SOON);
    }
    return start.isBefore(clinic.allowedStarts().end())
        ? Optional.empty()
        : Optional.of(SlotObstacle.TOO_FAR);
  }

  private Optional<SlotObstacle> byHours(Interval time, boolean onGrid) {
    Optional<SlotObstacle> obstacle =
        timetable.obstacle(time).filter(found -> onGrid || found != SlotObstacle.OFF_GRID);
    if (obstacle.isPresent()) {
      return obstacle;
    }
    if (!onGrid && timetable.inTimeOff(time)) {
      return Optional.of(SlotObstacle.TIME_OFF);
    }
    if (!timetable.limits().take(visit.type(), time)) {
      return Optional.of(SlotObstacle.OTHER_TYPES);
    }
    return clinic.forStaff() || timetable.limits().haveReleased(visit.type(), time)
        ? Optional.empty()
        : Optional.of(SlotObstacle.NOT_RELEASED);
  }

  private Optional<SlotObstacle> byWaitlist(Interval time) {
    return timetable.isUnoffered(time) ? Optional.of(SlotObstacle.UNOFFERED) : Optional.empty();
  }
}
