package dev.frontdesk.booking.desk.rebooking;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.schedule.availability.Availability;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Intervals;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.Doctor;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds new times for stranded visits in memory, so that no two of them get the same one. */
final class PlaceFinder {
  /** How far from a visit's own time another is looked for, in growing steps. */
  private static final List<Duration> DISTANCES =
      List.of(Duration.ofDays(1), Duration.ofDays(4), Duration.ofDays(16), Duration.ofDays(62));

  private static final int ALTERNATIVES = 5;

  private final Map<Doctor, Timetable> timetables;
  private final Interval allowedStarts;

  /** By doctor and by patient. */
  private final Map<UUID, NavigableMap<Instant, Interval>> taken = new HashMap<>();

  private final Map<UUID, Integer> given = new HashMap<>();

  /**
   * @param timetables of the doctors who take bookings, in a fixed order
   */
  PlaceFinder(
      Map<Doctor, Timetable> timetables,
      Interval allowedStarts,
      Map<UUID, List<Interval>> reserved) {
    this.timetables = timetables;
    this.allowedStarts = allowedStarts;
    reserved.forEach((resource, times) -> times.forEach(time -> take(resource, time)));
  }

  /** The time whose reservations must be known, for visits from one start to another. */
  static Interval reach(Instant first, Instant last) {
    Duration farthest = DISTANCES.get(DISTANCES.size() - 1).plusDays(2);
    return new Interval(first.minus(farthest), last.plus(farthest));
  }

  /** Every visit that can keep its time does so before any other takes a colleague's time. */
  List<Plan.Line> place(List<Booking> visits) {
    Map<Booking, Plan.Place> chosen = new HashMap<>();
    visits.forEach(
        visit ->
            sameTime(visit).findFirst().ifPresent(place -> chosen.put(visit, take(visit, place))));
    visits.stream()
        .filter(visit -> !chosen.containsKey(visit))
        .toList()
        .forEach(
            visit -> nearest(visit, 1).forEach(place -> chosen.put(visit, take(visit, place))));
    return visits.stream()
        .map(visit -> new Plan.Line(visit, withAlternatives(visit, chosen.get(visit))))
        .toList();
  }

  /** Alternatives are free beside the whole plan. Two visits may be shown the same one. */
  private List<Plan.Place> withAlternatives(Booking visit, Plan.@Nullable Place chosen) {
    if (chosen == null) {
      return List.of();
    }
    Interval proposed = visit.visit().at(chosen.start());
    timesOf(visit.patient().id()).remove(proposed.start(), proposed);
    List<Plan.Place> places =
        Stream.of(
                Stream.of(chosen),
                sameTime(visit).limit(ALTERNATIVES),
                nearest(visit, ALTERNATIVES).stream())
            .flatMap(some -> some)
            .distinct()
            .toList();
    take(visit.patient().id(), proposed);
    return places;
  }

  /** Colleagues who have been given fewer visits come first. */
  private Stream<Plan.Place> sameTime(Booking visit) {
    Interval start = new Interval(visit.start(), visit.start());
    return colleagues(visit)
        .filter(doctor -> !doctor.id().equals(visit.doctor().id()))
        .filter(
            doctor ->
                availability(doctor, visit, start)
                    .obstacle(visit.start(), WaivedRules.REBOOKING)
                    .isEmpty())
        .sorted(Comparator.comparing(doctor -> given.getOrDefault(doctor.id(), 0)))
        .map(doctor -> new Plan.Place(doctor, visit.start()));
  }

  /**
   * The nearest other starts, one doctor for each. Of two that are equally near, the later comes
   * first.
   */
  private List<Plan.Place> nearest(Booking visit, int most) {
    Map<Instant, Plan.Place> found = new HashMap<>();
    for (Duration distance : DISTANCES) {
      Interval range = new Interval(visit.start().minus(distance), visit.start().plus(distance));
      colleagues(visit)
          .sorted(Comparator.comparing(doctor -> !doctor.id().equals(visit.doctor().id())))
          .forEach(
              doctor ->
                  availability(doctor, visit, range)
                      .starts(range)
                      .filter(start -> isPatientFree(visit, start))
                      .forEach(start -> found.putIfAbsent(start, new Plan.Place(doctor, start))));
      if (found.size() >= most) {
        break;
      }
    }
    return found.values().stream()
        .sorted(
            Comparator.comparing(
                    (Plan.Place place) -> Duration.between(visit.start(), place.start()).abs())
                .thenComparing(Plan.Place::start, Comparator.reverseOrder()))
        .limit(most)
        .toList();
  }

  private Stream<Doctor> colleagues(Booking visit) {
    return timetables.keySet().stream().filter(doctor -> doctor.offers(visit.visitType()));
  }

  private Availability availability(Doctor doctor, Booking visit, Interval starts) {
    List<Interval> times = new ArrayList<>(near(doctor.id(), visit.visit().reachOf(starts)));
    if (doctor.id().equals(visit.doctor().id())) {
      times.remove(visit.visit().blocksAt(visit.start()));
    }
    return new Availability(
        requireNonNull(timetables.get(doctor)),
        allowedStarts,
        visit.visit(),
        Intervals.union(times, List.of()));
  }

  private boolean isPatientFree(Booking visit, Instant start) {
    Interval time = visit.visit().at(start);
    return near(visit.patient().id(), time).stream()
        .noneMatch(other -> other.overlaps(time) && !other.equals(visit.time()));
  }

  /** A visit with both its buffers lasts three days at most. */
  private Collection<Interval> near(UUID resource, Interval range) {
    return timesOf(resource).subMap(range.start().minus(Duration.ofDays(3)), range.end()).values();
  }

  private Plan.Place take(Booking visit, Plan.Place place) {
    take(place.doctor().id(), visit.visit().blocksAt(place.start()));
    take(visit.patient().id(), visit.visit().at(place.start()));
    given.merge(place.doctor().id(), 1, Integer::sum);
    return place;
  }

  private void take(UUID resource, Interval time) {
    timesOf(resource).put(time.start(), time);
  }

  private NavigableMap<Instant, Interval> timesOf(UUID resource) {
    return taken.computeIfAbsent(resource, id -> new TreeMap<>());
  }
}
