package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.availability.Interval;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;

/** The times of doctors and patients that are taken, in memory. */
public final class TakenTimes {
  /** The end of each time by its start. One resource's times never overlap. */
  private final Map<UUID, NavigableMap<Instant, Instant>> byResource = new HashMap<>();

  void add(UUID resource, Interval time) {
    byResource.computeIfAbsent(resource, id -> new TreeMap<>()).put(time.start(), time.end());
  }

  boolean overlaps(UUID resource, Interval time) {
    Map.Entry<Instant, Instant> nearest =
        byResource.getOrDefault(resource, Collections.emptyNavigableMap()).lowerEntry(time.end());
    return nearest != null && nearest.getValue().isAfter(time.start());
  }
}
