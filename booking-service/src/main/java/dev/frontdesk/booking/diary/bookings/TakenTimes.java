package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.availability.Occupancy;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the database showed as taken: reserved times and, where groups or limits matter, the
 * doctors' visits.
 */
public record TakenTimes(
    List<ReservationRepository.Reserved> reserved, List<DoctorVisitRepository.Stored> visits) {
  /** The resources that a hold which has lapsed still takes. */
  public Set<UUID> withLapsedHolds(Instant now) {
    return Stream.concat(
            reserved.stream()
                .filter(each -> each.lapsed(now))
                .map(ReservationRepository.Reserved::resource),
            visits.stream().filter(each -> each.lapsed(now)).map(each -> each.visit().doctor()))
        .collect(Collectors.toSet());
  }

  /** What some of the bookings take. */
  public TakenTimes of(Predicate<UUID> bookings) {
    return new TakenTimes(
        reserved.stream().filter(each -> bookings.test(each.booking())).toList(),
        visits.stream().filter(each -> bookings.test(each.booking())).toList());
  }

  TakenTimes withoutSqueezeIns() {
    return new TakenTimes(reserved.stream().filter(each -> !each.squeezedIn()).toList(), visits);
  }

  public Occupancy occupancy() {
    return addTo(new Occupancy(), Set.of());
  }

  /**
   * Adds it all.
   *
   * @param moving the bookings whose time counts as free
   */
  public Occupancy addTo(Occupancy taken, Set<UUID> moving) {
    reserved.stream()
        .filter(each -> !moving.contains(each.booking()))
        .forEach(each -> taken.add(each.resource(), each.time()));
    for (DoctorVisitRepository.Stored each : visits) {
      if (moving.contains(each.booking())) {
        taken.addMoving(each.visit());
      } else {
        taken.add(each.visit());
      }
    }
    return taken;
  }
}
