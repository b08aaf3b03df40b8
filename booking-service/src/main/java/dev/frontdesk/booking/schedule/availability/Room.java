package dev.frontdesk.booking.schedule.availability;

import java.util.List;
import java.util.UUID;

/** A room or a piece of equipment, with its time off. */
public record Room(UUID id, String name, String kind, boolean active, List<Interval> away) {
  /** As with a doctor, a visit's buffers may lie in the time off. */
  public boolean isUsableFor(Interval visit) {
    return active && away.stream().noneMatch(visit::overlaps);
  }

  List<Interval> usableTime() {
    return active ? Intervals.minus(List.of(Interval.ALWAYS), away) : List.of();
  }
}
