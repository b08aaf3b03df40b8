package dev.frontdesk.booking.schedule.availability;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * When one doctor works, as instants.
 *
 * @param periods ordered by start; one that runs past midnight may overlap the next
 * @param knownUntil periods that begin later are not published yet
 * @param unoffered new hours that are still being offered to the waitlist
 */
public record Timetable(
    boolean active,
    int gridMinutes,
    List<Interval> periods,
    List<Interval> away,
    Instant knownUntil,
    List<Interval> unoffered,
    DoctorLimits limits) {

  /**
   * Shifts that begin on one date end within two days, and a clock change adds at most one more.
   */
  private static final Duration LONGEST_PERIOD = Duration.ofDays(3);

  /** A doctor who has just been added. */
  public static final Timetable NO_HOURS =
      new Timetable(false, 1, List.of(), List.of(), Instant.EPOCH, List.of(), DoctorLimits.NONE);

  /**
   * The time in which the doctor can be booked by this timetable, and could not by the other. Hours
   * that the other did not reach yet are not new.
   */
  public List<Interval> openedSince(Timetable before) {
    boolean allIsNew = DoctorLimits.isRaised(before.limits.maxPerDay(), limits.maxPerDay());
    return Stream.concat(limits.types(), before.limits.types())
        .distinct()
        .map(type -> Intervals.minus(openFor(type), allIsNew ? List.of() : before.openFor(type)))
        .reduce(List.of(), Intervals::union)
        .stream()
        .filter(time -> before.equals(NO_HOURS) || time.start().isBefore(before.knownUntil))
        .toList();
  }

  public boolean isUnoffered(Interval visit) {
    return !unoffered.isEmpty() && unoffered.stream().anyMatch(visit::overlaps);
  }

  public Timetable withUnoffered(List<Interval> time) {
    return new Timetable(active, gridMinutes, periods, away, knownUntil, time, limits);
  }

  public Timetable releasedBy(Instant now) {
    return new Timetable(
        active, gridMinutes, periods, away, knownUntil, unoffered, limits.releasedBy(now));
  }

  /** When the next start that a shift keeps back is due for release. */
  public Optional<Instant> nextRelease() {
    return limits.shifts().stream()
        .filter(shift -> active && shift.releaseHours() != null)
        .flatMap(
            shift -> {
              Instant until = shift.releasedUntil(limits.releasedAt());
              return shift.periods().stream()
                  .filter(period -> period.end().isAfter(until))
                  .flatMap(
                      period ->
                          period.start().isBefore(until)
                              ? grid(new Interval(until, period.end()))
                              : Stream.of(period.start()))
                  .findFirst()
                  .map(start -> start.minus(Duration.ofHours(requireNonNull(shift.releaseHours()))))
                  .stream();
            })
        .min(Comparator.naturalOrder());
  }

  private List<Interval> openFor(UUID type) {
    return active ? Intervals.minus(limits.openFor(type, periods), away) : List.of();
  }

  /** Whether the visit lies in hours that take its type. */
  public boolean withinHours(UUID type, Interval visit) {
    return withinHours(visit) && limits.take(type, visit);
  }

  private boolean withinHours(Interval visit) {
    return periodsNear(visit).stream().anyMatch(period -> period.covers(visit));
  }

  public boolean inTimeOff(Interval visit) {
    return !away.isEmpty() && away.stream().anyMatch(visit::overlaps);
  }

  /** Why this timetable rules the visit out, if it does. Other bookings are not considered. */
  public Optional<SlotObstacle> obstacle(Interval visit) {
    if (!active) {
      return Optional.of(SlotObstacle.DOCTOR_INACTIVE);
    }
    for (Interval period : periodsNear(visit)) {
      if (period.covers(visit) && onGrid(period, visit.start())) {
        return inTimeOff(visit) ? Optional.of(SlotObstacle.TIME_OFF) : Optional.empty();
      }
    }
    return Optional.of(withinHours(visit) ? SlotObstacle.OFF_GRID : SlotObstacle.OUTSIDE_HOURS);
  }

  /** The end of the period in which the range has had about so many starts, if it has that many. */
  public Optional<Instant> endOfStarts(Interval range, int starts) {
    long minutes = (long) starts * gridMinutes;
    for (Interval period : periodsNear(range)) {
      Interval part = period.within(range);
      minutes -= part.isEmpty() ? 0 : Duration.between(part.start(), part.end()).toMinutes();
      if (minutes <= 0) {
        return Optional.of(part.end());
      }
    }
    return Optional.empty();
  }

  /** Every point of the grid in the range, in order. Whether a visit fits there is not asked. */
  Stream<Instant> grid(Interval range) {
    List<Instant> points = new ArrayList<>();
    long step = gridMinutes * 60L;
    for (Interval period : periodsNear(range)) {
      Interval part = period.within(range);
      long passed = (part.start().getEpochSecond() - period.start().getEpochSecond()) / step;
      for (Instant point = period.start().plusSeconds(passed * step);
          point.isBefore(part.end());
          point = point.plusSeconds(step)) {
        if (part.contains(point)) {
          points.add(point);
        }
      }
    }
    // Periods that overlap can leave points out of order, or twice.
    points.sort(null);
    return points.stream().distinct();
  }

  private boolean onGrid(Interval period, Instant start) {
    return start.getNano() == 0
        && (start.getEpochSecond() - period.start().getEpochSecond()) % (gridMinutes * 60L) == 0;
  }

  private List<Interval> periodsNear(Interval range) {
    return near(periods, range);
  }

  /** Those of the ordered periods that could touch the range. */
  static List<Interval> near(List<Interval> periods, Interval range) {
    return range.isEmpty()
        ? List.of()
        : periods.subList(
            firstFrom(periods, range.start().minus(LONGEST_PERIOD)),
            firstFrom(periods, range.end()));
  }

  /** The index of the first period that starts at or after the instant. */
  private static int firstFrom(List<Interval> periods, Instant instant) {
    int missed =
        Collections.binarySearch(
            periods,
            new Interval(instant, instant),
            (period, key) -> period.start().isBefore(key.start()) ? -1 : 1);
    return -missed - 1;
  }
}
