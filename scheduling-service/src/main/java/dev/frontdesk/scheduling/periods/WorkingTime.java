package dev.frontdesk.scheduling.periods;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Counts the minutes of work in a stretch of time. */
public final class WorkingTime {
  /** The periods without the time off. They are in order, and do not overlap. */
  private final List<WorkingPeriod> parts = new ArrayList<>();

  /** Takes both lists in the order of their starts. Either may overlap itself. */
  public WorkingTime(List<WorkingPeriod> periods, List<WorkingPeriod> away) {
    Instant counted = Instant.MIN;
    for (WorkingPeriod period : periods) {
      Instant from = later(period.start(), counted);
      for (WorkingPeriod off : away) {
        if (off.start().isBefore(period.end()) && off.end().isAfter(from)) {
          add(from, off.start());
          from = off.end();
        }
      }
      add(from, period.end());
      counted = later(counted, period.end());
    }
  }

  public long minutesBetween(Instant start, Instant end) {
    return parts.stream()
        .map(
            part ->
                Duration.between(
                    later(part.start(), start), part.end().isBefore(end) ? part.end() : end))
        .mapToLong(length -> Math.max(0, length.toMinutes()))
        .sum();
  }

  private void add(Instant start, Instant end) {
    if (start.isBefore(end)) {
      parts.add(new WorkingPeriod(start, end));
    }
  }

  private static Instant later(Instant one, Instant other) {
    return one.isAfter(other) ? one : other;
  }
}
