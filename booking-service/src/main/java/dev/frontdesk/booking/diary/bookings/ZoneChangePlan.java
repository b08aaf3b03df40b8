package dev.frontdesk.booking.diary.bookings;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.copy.ClocksChanged;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Works out new starts for a clinic's upcoming visits when its zone or zone rules change, so that
 * no two of them overlap.
 */
final class ZoneChangePlan {
  private final Map<UUID, NavigableMap<Instant, Interval>> taken = new HashMap<>();

  /**
   * An upcoming visit, as it is stored.
   *
   * @param told the clock time that its patient knows, which an earlier change may have taken away
   */
  record Upcoming(
      UUID id,
      Sharing sharing,
      List<ReservedResource> resources,
      VisitLength visit,
      Instant start,
      LocalDateTime told,
      boolean hold) {}

  /**
   * A visit's new start.
   *
   * @param keepsClockTime if false, a hold gets no time, and a visit gets its old instant or the
   *     first free one after it
   */
  record Place(Upcoming upcoming, Instant start, boolean keepsClockTime) {}

  /** Notes time that does not move. */
  void take(UUID resource, Interval time) {
    timesOf(resource).put(time.start(), time);
  }

  /**
   * All that can keep their clock times are placed before any that cannot, and visits before holds.
   * A group's seats get one start.
   */
  List<Place> place(List<Upcoming> all, ClocksChanged change, Instant now) {
    Map<UUID, List<Upcoming>> together =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    each -> requireNonNullElse(each.sharing().groupId(), each.id()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return placeEach(
            together.entrySet().stream()
                .map(unit -> asOne(unit.getKey(), unit.getValue()))
                .toList(),
            change,
            now)
        .stream()
        .flatMap(
            place ->
                requireNonNull(together.get(place.upcoming().id())).stream()
                    .map(each -> new Place(each, place.start(), place.keepsClockTime())))
        // The database refuses to put a visit under a squeeze-in, so those come last.
        .sorted(Comparator.comparing(place -> place.upcoming().sharing().squeezedIn()))
        .toList();
  }

  private static Upcoming asOne(UUID id, List<Upcoming> seats) {
    Upcoming first = seats.get(0);
    return first.id().equals(id)
        ? first
        : new Upcoming(
            id,
            first.sharing(),
            seats.stream().flatMap(seat -> seat.resources().stream()).distinct().toList(),
            first.visit(),
            first.start(),
            first.told(),
            seats.stream().allMatch(Upcoming::hold));
  }

  private List<Place> placeEach(List<Upcoming> all, ClocksChanged change, Instant now) {
    List<Place> places = new ArrayList<>();
    List<Upcoming> displaced = new ArrayList<>();
    for (Upcoming each :
        all.stream()
            .sorted(Comparator.comparing(Upcoming::hold).thenComparing(Upcoming::start))
            .toList()) {
      change.after().whenItReads(each.told(), each.start()).stream()
          .filter(start -> start.isAfter(now) && firstFree(each, start).equals(start))
          .findFirst()
          .ifPresentOrElse(start -> places.add(put(each, start, true)), () -> displaced.add(each));
    }
    for (Upcoming each : displaced) {
      places.add(
          each.hold()
              ? new Place(each, each.start(), false)
              : put(each, firstFree(each, each.start()), false));
    }
    return places;
  }

  private Place put(Upcoming upcoming, Instant start, boolean keepsClockTime) {
    upcoming
        .resources()
        .forEach(resource -> take(resource.id(), resource.timeFor(upcoming.visit(), start)));
    return new Place(upcoming, start, keepsClockTime);
  }

  private Instant firstFree(Upcoming upcoming, Instant from) {
    Instant start = from;
    for (Optional<Instant> later = afterClash(upcoming, start);
        later.isPresent();
        later = afterClash(upcoming, start)) {
      start = later.get();
    }
    return start;
  }

  /** If one of the visit's resources is busy, the first start that gets past that reservation. */
  private Optional<Instant> afterClash(Upcoming upcoming, Instant start) {
    for (ReservedResource resource : upcoming.resources()) {
      Interval needed = resource.timeFor(upcoming.visit(), start);
      Optional<Instant> end = endOfClash(resource.id(), needed);
      if (end.isPresent()) {
        return Optional.of(end.get().plus(Duration.between(needed.start(), start)));
      }
    }
    return Optional.empty();
  }

  private Optional<Instant> endOfClash(UUID resource, Interval time) {
    return Optional.ofNullable(timesOf(resource).lowerEntry(time.end()))
        .map(Map.Entry::getValue)
        .filter(time::overlaps)
        .map(Interval::end);
  }

  private NavigableMap<Instant, Interval> timesOf(UUID resource) {
    return taken.computeIfAbsent(resource, id -> new TreeMap<>());
  }
}
