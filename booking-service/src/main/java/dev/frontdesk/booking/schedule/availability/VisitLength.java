package dev.frontdesk.booking.schedule.availability;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * How much time a visit needs. The buffers block the doctor and the rooms, and may lie outside
 * working hours.
 */
public record VisitLength(int minutes, int bufferBeforeMinutes, int bufferAfterMinutes) {

  public VisitLength lasting(int otherMinutes) {
    return new VisitLength(otherMinutes, bufferBeforeMinutes, bufferAfterMinutes);
  }

  /** The patient's time. */
  public Interval at(Instant start) {
    return new Interval(start, start.plus(minutes, ChronoUnit.MINUTES));
  }

  /** The time of the doctor and the rooms. */
  public Interval blocksAt(Instant start) {
    return new Interval(
        start.minus(bufferBeforeMinutes, ChronoUnit.MINUTES),
        start.plus((long) minutes + bufferAfterMinutes, ChronoUnit.MINUTES));
  }

  /** All the doctor's time that a visit with a start in this range could need. */
  public Interval reachOf(Interval starts) {
    return new Interval(blocksAt(starts.start()).start(), blocksAt(starts.end()).end());
  }

  /** The range of starts at which a visit would need some of this time. */
  public Interval startsNeeding(Interval time) {
    return new Interval(
        time.start().minus((long) minutes + bufferAfterMinutes, ChronoUnit.MINUTES).plusSeconds(1),
        time.end().plus(bufferBeforeMinutes, ChronoUnit.MINUTES));
  }
}
