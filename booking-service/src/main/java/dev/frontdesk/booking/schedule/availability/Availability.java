package dev.frontdesk.booking.schedule.availability;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One doctor's free time for one kind of visit. Listing, booking, holding, moving and offering all
 * ask {@link #obstacle}, so what is listed is what can be booked.
 */
public final class Availability {
  private final Timetable timetable;
  private final Interval allowedStarts;
  private final VisitLength visit;
  private final NavigableMap<Instant, Interval> taken = new TreeMap<>();

  /**
   * Judges starts against what is known.
   *
   * @param allowedStarts from the end of the notice to the horizon
   * @param taken the doctor's reserved time, buffers included, which never overlaps itself
   */
  public Availability(
      Timetable timetable, Interval allowedStarts, VisitLength visit, List<Interval> taken) {
    this.timetable = timetable;
    this.allowedStarts = allowedStarts;
    this.visit = visit;
    taken.forEach(interval -> this.taken.put(interval.start(), interval));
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

  public Optional<SlotObstacle> obstacle(Instant start, WaivedRules waived) {
    Optional<SlotObstacle> byRule =
        switch (waived) {
          case NONE -> byRule(start).or(() -> byWaitlist(start));
          case OFFER -> byRule(start);
          case OVERRIDE ->
              timetable.active() ? Optional.empty() : Optional.of(SlotObstacle.DOCTOR_INACTIVE);
          case REBOOKING ->
              timetable
                  .obstacle(visit.at(start))
                  .filter(obstacle -> obstacle != SlotObstacle.OFF_GRID)
                  .or(() -> byHours(start));
          case IMPORT, ACCEPTED -> Optional.empty();
        };
    return byRule.or(
        () -> isTaken(visit.blocksAt(start)) ? Optional.of(SlotObstacle.TAKEN) : Optional.empty());
  }

  /** The bookable starts in the range, earliest first. */
  public Stream<Instant> starts(Interval range) {
    return starts(range, WaivedRules.NONE);
  }

  public Stream<Instant> starts(Interval range, WaivedRules waived) {
    return timetable
        .grid(range.within(allowedStarts))
        .filter(start -> obstacle(start, waived).isEmpty());
  }

  private Optional<SlotObstacle> byRule(Instant start) {
    if (start.isBefore(allowedStarts.start())) {
      return Optional.of(SlotObstacle.TOO_SOON);
    }
    return start.isBefore(allowedStarts.end())
        ? timetable.obstacle(visit.at(start))
        : Optional.of(SlotObstacle.TOO_FAR);
  }

  private Optional<SlotObstacle> byHours(Instant start) {
    return timetable.inTimeOff(visit.at(start))
        ? Optional.of(SlotObstacle.TIME_OFF)
        : byWaitlist(start);
  }

  private Optional<SlotObstacle> byWaitlist(Instant start) {
    return timetable.isUnoffered(visit.at(start))
        ? Optional.of(SlotObstacle.UNOFFERED)
        : Optional.empty();
  }

  private boolean isTaken(Interval needed) {
    Map.Entry<Instant, Interval> nearest = taken.lowerEntry(needed.end());
    return nearest != null && nearest.getValue().overlaps(needed);
  }
}
