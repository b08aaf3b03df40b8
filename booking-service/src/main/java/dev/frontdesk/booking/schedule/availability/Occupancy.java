package dev.frontdesk.booking.schedule.availability;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is taken of doctors, rooms and patients, in memory. */
public final class Occupancy {
  private final @Nullable Occupancy below;

  /** The end of each stretch by its start. One resource's stretches never overlap. */
  private final Map<UUID, NavigableMap<Instant, Instant>> times = new HashMap<>();

  private final Map<UUID, NavigableMap<Instant, Map<UUID, TakenVisit>>> visits = new HashMap<>();
  private final List<TakenVisit> moving = new ArrayList<>();

  public Occupancy() {
    below = null;
  }

  /** Adds to another, which stays as it is. */
  public Occupancy(Occupancy below) {
    this.below = below;
  }

  /** The time may overlap what is taken already, as a squeeze-in does. */
  public void add(UUID resource, Interval time) {
    NavigableMap<Instant, Instant> own = times.computeIfAbsent(resource, id -> new TreeMap<>());
    Instant start = time.start();
    Instant end = time.end();
    for (Map.Entry<Instant, Instant> near = own.lowerEntry(end);
        near != null && near.getValue().isAfter(start);
        near = own.lowerEntry(end)) {
      start = near.getKey().isBefore(start) ? near.getKey() : start;
      end = near.getValue().isAfter(end) ? near.getValue() : end;
      own.remove(near.getKey());
    }
    own.put(start, end);
  }

  /** Counts a visit, but takes none of its time. Of two states of one group, the fuller holds. */
  public void add(TakenVisit visit) {
    visits
        .computeIfAbsent(visit.doctor(), id -> new TreeMap<>())
        .computeIfAbsent(visit.start(), start -> new HashMap<>())
        .merge(visit.key(), visit, (one, other) -> one.seats() >= other.seats() ? one : other);
  }

  /** Takes the doctor's and the rooms' time. */
  public void add(UUID doctor, Placement placement) {
    Interval blocked = placement.length().blocksAt(placement.start());
    add(doctor, blocked);
    placement.rooms().forEach(room -> add(room, blocked));
  }

  /** Notes where the visit that is being moved stands now. */
  public void addMoving(TakenVisit visit) {
    moving.add(visit);
  }

  public boolean isBusy(UUID resource, Interval time) {
    Map.Entry<Instant, Instant> nearest =
        times.getOrDefault(resource, Collections.emptyNavigableMap()).lowerEntry(time.end());
    return (nearest != null && nearest.getValue().isAfter(time.start()))
        || (below != null && below.isBusy(resource, time));
  }

  /** Those that start in the range. A group that has grown comes first in its present state. */
  Stream<TakenVisit> visits(UUID doctor, Interval range) {
    if (range.isEmpty()) {
      return Stream.empty();
    }
    NavigableMap<Instant, Map<UUID, TakenVisit>> own = visits.get(doctor);
    return Stream.concat(
        own == null
            ? Stream.empty()
            : own.subMap(range.start(), range.end()).values().stream()
                .flatMap(some -> some.values().stream()),
        below == null ? Stream.empty() : below.visits(doctor, range));
  }

  boolean hasMovingVisit(UUID doctor, UUID type, Interval range) {
    return moving.stream()
        .anyMatch(
            visit ->
                visit.doctor().equals(doctor)
                    && visit.type().equals(type)
                    && range.contains(visit.start()));
  }
}
