package dev.frontdesk.booking.availability;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * When one doctor works, as instants.
 *
 * @param periods ordered by start; one that runs past midnight may overlap the next
 * @param knownUntil periods that begin later are not published yet
 */
public record Timetable(
    boolean active,
    int gridMinutes,
    List<Interval> periods,
    List<Interval> away,
    Instant knownUntil) {

  /**
   * Shifts that begin on one date end within two days, and a clock change adds at most one more.
   */
  private static final Duration LONGEST_PERIOD = Duration.ofDays(3);

  public Timetable {
    periods = List.copyOf(periods);
    away = List.copyOf(away);
  }

  public boolean withinHours(Interval visit) {
    return periodsNear(visit).stream().anyMatch(period -> period.covers(visit));
  }

  public boolean inTimeOff(Interval visit) {
    return away.stream().anyMatch(visit::overlaps);
  }

  /** What the timetable alone has against a visit. */
  public Optional<Obstacle> obstacle(Interval visit) {
    if (!active) {
      return Optional.of(Obstacle.DOCTOR_INACTIVE);
    }
    if (periodsNear(visit).stream()
        .noneMatch(period -> period.covers(visit) && onGrid(period, visit.start()))) {
      return Optional.of(withinHours(visit) ? Obstacle.OFF_GRID : Obstacle.OUTSIDE_HOURS);
    }
    return inTimeOff(visit) ? Optional.of(Obstacle.TIME_OFF) : Optional.empty();
  }

  /** Every point of the grid in the range, in order. Whether a visit fits there is not asked. */
  SortedSet<Instant> grid(Interval range) {
    SortedSet<Instant> points = new TreeSet<>();
    Duration step = Duration.ofMinutes(gridMinutes);
    for (Interval period : periodsNear(range)) {
      Interval part = period.within(range);
      Instant point =
          period
              .start()
              .plus(
                  step.multipliedBy(
                      Duration.between(period.start(), part.start()).dividedBy(step)));
      for (; point.isBefore(part.end()); point = point.plus(step)) {
        if (part.contains(point)) {
          points.add(point);
        }
      }
    }
    return points;
  }

  private boolean onGrid(Interval period, Instant start) {
    return start.getNano() == 0
        && (start.getEpochSecond() - period.start().getEpochSecond()) % (gridMinutes * 60L) == 0;
  }

  private List<Interval> periodsNear(Interval range) {
    return range.isEmpty()
        ? List.of()
        : periods.subList(firstFrom(range.start().minus(LONGEST_PERIOD)), firstFrom(range.end()));
  }

  /** The index of the first period that starts at or after the instant. */
  private int firstFrom(Instant instant) {
    int missed =
        Collections.binarySearch(
            periods,
            new Interval(instant, instant),
            (period, key) -> period.start().isBefore(key.start()) ? -1 : 1);
    return -missed - 1;
  }
}
