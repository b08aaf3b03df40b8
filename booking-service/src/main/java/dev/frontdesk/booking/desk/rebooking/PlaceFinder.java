package dev.frontdesk.booking.desk.rebooking;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.DoctorVisitRepository;
import dev.frontdesk.booking.diary.bookings.TakenTimes;
import dev.frontdesk.booking.diary.bookings.VisitWish;
import dev.frontdesk.booking.schedule.availability.Availability;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Occupancy;
import dev.frontdesk.booking.schedule.availability.Placement;
import dev.frontdesk.booking.schedule.availability.TakenVisit;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds new times for stranded visits in memory, so that no two of them get the same one. The seats
 * of a group stay together.
 */
final class PlaceFinder {
  /** How far from a visit's own time another is looked for, in growing steps. */
  private static final List<Duration> DISTANCES =
      List.of(Duration.ofDays(1), Duration.ofDays(4), Duration.ofDays(16), Duration.ofDays(62));

  private static final int ALTERNATIVES = 5;

  private final Map<Doctor, Timetable> timetables;
  private final List<Unit> units;
  private final Instant now;

  /** What the visits outside the plan take, and what those in it take until they have moved. */
  private final Occupancy others;

  private final TakenTimes stranded;
  private final Map<Unit, Spot> chosen = new LinkedHashMap<>();

  /** One visit, or the stranded seats of one group. */
  private record Unit(UUID key, List<Booking> visits) {
    Booking first() {
      return visits.get(0);
    }
  }

  private record Spot(Doctor doctor, Placement placement) {
    Plan.Place place() {
      return new Plan.Place(doctor, placement.start());
    }
  }

  /**
   * Takes the diary as it is.
   *
   * @param timetables of the doctors who take bookings, in a fixed order
   */
  PlaceFinder(
      List<Booking> visits, Map<Doctor, Timetable> timetables, TakenTimes taken, Instant now) {
    this.timetables = timetables;
    this.now = now;
    units =
        visits.stream()
            .collect(
                Collectors.groupingBy(
                    visit -> requireNonNullElse(visit.sharing().groupId(), visit.id()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .entrySet()
            .stream()
            .map(unit -> new Unit(unit.getKey(), unit.getValue()))
            .toList();
    Set<UUID> ids = visits.stream().map(Booking::id).collect(Collectors.toSet());
    others = taken.of(booking -> !ids.contains(booking)).occupancy();
    stranded = taken.of(ids::contains);
  }

  /** The time whose reservations must be known, for visits from one start to another. */
  static Interval reach(Instant first, Instant last) {
    Duration farthest = DISTANCES.get(DISTANCES.size() - 1).plusDays(2);
    return new Interval(first.minus(farthest), last.plus(farthest));
  }

  /** Every visit that can keep its time does so before any other takes a colleague's time. */
  List<Plan.Line> place() {
    units.forEach(
        unit ->
            sameTime(unit, takenFor(unit))
                .findFirst()
                .ifPresent(choice -> chosen.put(unit, choice)));
    units.stream()
        .filter(unit -> !chosen.containsKey(unit))
        .toList()
        .forEach(
            unit -> nearest(unit, takenFor(unit), 1).forEach(choice -> chosen.put(unit, choice)));
    return units.stream()
        .flatMap(
            unit -> {
              List<Plan.Place> places = withAlternatives(unit);
              return unit.visits().stream().map(visit -> new Plan.Line(visit, places));
            })
        .toList();
  }

  /** Alternatives are free beside the whole plan. Two visits may be shown the same one. */
  private List<Plan.Place> withAlternatives(Unit unit) {
    Spot choice = chosen.get(unit);
    if (choice == null) {
      return List.of();
    }
    Occupancy taken = takenFor(unit);
    return Stream.of(
            Stream.of(choice),
            sameTime(unit, taken)
                .filter(other -> !other.place().equals(choice.place()))
                .limit(ALTERNATIVES),
            nearest(unit, taken, ALTERNATIVES + 1).stream()
                .filter(other -> !other.placement().start().equals(choice.placement().start()))
                .limit(ALTERNATIVES))
        .flatMap(some -> some)
        .map(Spot::place)
        .distinct()
        .toList();
  }

  /** Colleagues who have been given fewer visits come first. */
  private Stream<Spot> sameTime(Unit unit, Occupancy taken) {
    Booking visit = unit.first();
    return colleagues(visit)
        .filter(doctor -> !doctor.id().equals(visit.doctor().id()))
        .flatMap(
            doctor ->
                availability(doctor, visit, taken).decide(visit.start(), WaivedRules.REBOOKING)
                            instanceof Placement placement
                        && suits(unit, placement, taken)
                    ? Stream.of(new Spot(doctor, placement))
                    : Stream.empty())
        .sorted(
            Comparator.comparing(
                choice ->
                    chosen.values().stream()
                        .filter(other -> other.doctor().equals(choice.doctor()))
                        .count()));
  }

  /**
   * The nearest other starts, one doctor for each. Of two that are equally near, the later comes
   * first.
   */
  private List<Spot> nearest(Unit unit, Occupancy taken, int most) {
    Booking visit = unit.first();
    Map<Instant, Spot> found = new HashMap<>();
    for (Duration distance : DISTANCES) {
      Interval range = new Interval(visit.start().minus(distance), visit.start().plus(distance));
      colleagues(visit)
          .sorted(Comparator.comparing(doctor -> !doctor.id().equals(visit.doctor().id())))
          .forEach(
              doctor ->
                  availability(doctor, visit, taken)
                      .placements(range, WaivedRules.NONE)
                      .filter(placement -> suits(unit, placement, taken))
                      .forEach(
                          placement ->
                              found.putIfAbsent(placement.start(), new Spot(doctor, placement))));
      if (found.size() >= most) {
        break;
      }
    }
    return found.values().stream()
        .sorted(
            Comparator.comparing(
                    (Spot choice) ->
                        Duration.between(visit.start(), choice.placement().start()).abs())
                .thenComparing(choice -> choice.placement().start(), Comparator.reverseOrder()))
        .limit(most)
        .toList();
  }

  private Stream<Doctor> colleagues(Booking visit) {
    return timetables.keySet().stream().filter(doctor -> doctor.offers(visit.visitType()));
  }

  private Availability availability(Doctor doctor, Booking visit, Occupancy taken) {
    return VisitWish.toMove(visit, true, false)
        .availability(doctor, requireNonNull(timetables.get(doctor)), taken, now);
  }

  private static boolean suits(Unit unit, Placement placement, Occupancy taken) {
    return placement.seatsLeft() >= unit.visits().size()
        && unit.visits().stream()
            .noneMatch(visit -> taken.isBusy(visit.patient().id(), placement.time()));
  }

  /** All but the unit's own time, and what has been chosen for the others. */
  private Occupancy takenFor(Unit unit) {
    Set<UUID> own = unit.visits().stream().map(Booking::id).collect(Collectors.toSet());
    Occupancy taken = stranded.addTo(new Occupancy(others), own);
    // A group keeps its doctor and rooms if some of its seats stay.
    stranded.of(own::contains).visits().stream()
        .map(DoctorVisitRepository.Stored::visit)
        .filter(group -> group.seats() > own.size())
        .forEach(
            group ->
                taken.add(
                    group.doctor(),
                    new Placement(
                        group.start(), group.length(), group.rooms(), group.key(), 0, false)));
    chosen.forEach(
        (other, choice) -> {
          if (!other.key().equals(unit.key())) {
            take(other, choice, taken);
          }
        });
    return taken;
  }

  private static void take(Unit unit, Spot choice, Occupancy taken) {
    Placement placement = choice.placement();
    VisitType type = unit.first().visitType();
    taken.add(choice.doctor().id(), placement);
    unit.visits().forEach(visit -> taken.add(visit.patient().id(), placement.time()));
    taken.add(
        new TakenVisit(
            requireNonNullElse(placement.group(), unit.first().id()),
            choice.doctor().id(),
            type.id(),
            placement.start(),
            placement.length(),
            type.isGroup() ? type.capacity() - placement.seatsLeft() + unit.visits().size() : 0,
            placement.rooms()));
  }
}
