package dev.frontdesk.booking.channels.imports;

import dev.frontdesk.booking.diary.bookings.ReservationRepository;
import dev.frontdesk.booking.diary.bookings.ReservedResource;
import dev.frontdesk.booking.schedule.availability.Interval;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;

/**
 * Stands in for the diary in a dry run. It takes no lock and writes nothing, and remembers the
 * visits that it would have booked.
 */
final class DryRunDiary {
  private final ReservationRepository reservations;
  private final Clock clock;
  private final Set<Key> booked = new HashSet<>();
  private final Map<UUID, NavigableMap<Instant, Interval>> taken = new HashMap<>();

  private record Key(UUID patient, UUID doctor, Instant start) {
    static Key of(BookingRow row) {
      return new Key(row.patient().id(), row.doctor().id(), row.start());
    }
  }

  DryRunDiary(ReservationRepository reservations, Clock clock) {
    this.reservations = reservations;
    this.clock = clock;
  }

  boolean knows(BookingRow row) {
    return booked.contains(Key.of(row));
  }

  /** Refuses what the diary would, with the same kinds of problem. */
  void book(BookingRow row) {
    Map<ReservedResource, Interval> needed = new LinkedHashMap<>();
    ReservedResource.ofVisit(row.doctor().id(), row.patient().id())
        .forEach(
            resource ->
                needed.put(resource, resource.timeFor(row.command().length(), row.start())));
    needed.forEach(
        (resource, time) -> {
          if (isTaken(resource.id(), time)) {
            throw resource.busy();
          }
        });
    booked.add(Key.of(row));
    needed.forEach((resource, time) -> timesOf(resource.id()).put(time.start(), time));
  }

  private boolean isTaken(UUID resource, Interval time) {
    Map.Entry<Instant, Interval> nearest = timesOf(resource).lowerEntry(time.end());
    return (nearest != null && nearest.getValue().overlaps(time))
        || reservations.within(List.of(resource), time, null).stream()
            .anyMatch(reserved -> !reserved.lapsed(clock.instant()));
  }

  private NavigableMap<Instant, Interval> timesOf(UUID resource) {
    return taken.computeIfAbsent(resource, id -> new TreeMap<>());
  }
}
