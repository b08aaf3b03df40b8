package dev.frontdesk.booking.schedule.availability;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** A stretch of time that excludes its end. */
public record Interval(Instant start, Instant end) {
  public static final Interval ALWAYS = new Interval(Instant.MIN, Instant.MAX);

  /** The whole dates of a zone that this touches. */
  public Interval wholeDates(ZoneId zone) {
    return new Interval(
        LocalDate.ofInstant(start, zone).atStartOfDay(zone).toInstant(),
        LocalDate.ofInstant(isEmpty() ? start : end.minusNanos(1), zone)
            .plusDays(1)
            .atStartOfDay(zone)
            .toInstant());
  }

  public boolean overlaps(Interval other) {
    return start.isBefore(other.end) && other.start.isBefore(end);
  }

  public boolean covers(Interval other) {
    return !other.start.isBefore(start) && !other.end.isAfter(end);
  }

  public boolean contains(Instant instant) {
    return !instant.isBefore(start) && instant.isBefore(end);
  }

  public boolean isEmpty() {
    return !start.isBefore(end);
  }

  /** The time that both have, which may be empty. */
  public Interval within(Interval other) {
    return new Interval(
        start.isAfter(other.start) ? start : other.start,
        end.isBefore(other.end) ? end : other.end);
  }
}
