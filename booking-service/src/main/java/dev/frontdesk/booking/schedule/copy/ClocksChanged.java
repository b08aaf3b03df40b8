package dev.frontdesk.booking.schedule.copy;

import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.kit.zones.ZoneRulesSnapshot;
import java.time.Instant;
import java.util.UUID;

/**
 * Fired in the transaction that gives a clinic another zone, or other rules for it. All its doctors
 * are locked, and the copy is still the old one.
 */
public record ClocksChanged(UUID clinic, ZoneRulesSnapshot before, ZoneRulesSnapshot after) {
  /** The instant with the same clock time. */
  public Instant moved(Instant bound) {
    return after.boundAs(before, bound);
  }

  public Interval moved(Interval time) {
    return new Interval(moved(time.start()), after.endAs(before, time.start(), time.end()));
  }
}
