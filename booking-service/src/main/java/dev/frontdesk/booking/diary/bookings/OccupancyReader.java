package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Occupancy;
import dev.frontdesk.booking.schedule.availability.Room;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ClinicCache;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads what {@link Availability} needs to know of other visits. Without groups or daily limits,
 * that is one query.
 */
@Singleton
public final class OccupancyReader {
  private final ReservationRepository reservations;
  private final DoctorVisitRepository visits;
  private final ClinicCache clinics;

  OccupancyReader(
      ReservationRepository reservations, DoctorVisitRepository visits, ClinicCache clinics) {
    this.clinics = clinics;
    this.reservations = reservations;
    this.visits = visits;
  }

  /** What bears on the starts in a range. */
  public TakenTimes read(VisitWish wish, Map<Doctor, Timetable> doctors, Interval starts) {
    return read(wish.clinic(), List.of(wish.type()), doctors, wish.length().reachOf(starts));
  }

  /** What bears on visits of any of the types, which with their buffers lie in the range. */
  public TakenTimes read(
      Clinic clinic, Collection<VisitType> types, Map<Doctor, Timetable> doctors, Interval range) {
    List<UUID> ids = doctors.keySet().stream().map(Doctor::id).toList();
    Stream<UUID> rooms =
        clinic
            .rooms()
            .ofKinds(types.stream().flatMap(type -> type.needs().stream()).toList())
            .stream()
            .map(Room::id);
    List<UUID> resources = Stream.concat(ids.stream(), rooms).toList();
    return new TakenTimes(
        clinics.awaitsVersion(clinic.id())
            ? reservations.within(
                resources, range, clinic.id(), version -> clinics.noteVersion(clinic.id(), version))
            : reservations.within(resources, range),
        visitsCount(types, doctors.values())
            ? visits.startingIn(ids, range.wholeDates(clinic.zone()))
            : List.of());
  }

  /** Whether other visits matter beyond the time that they take. */
  static boolean visitsCount(Collection<VisitType> types, Collection<Timetable> timetables) {
    return types.stream().anyMatch(type -> type.isGroup() || type.hasDailyLimit())
        || timetables.stream().anyMatch(timetable -> timetable.limits().maxPerDay() != null);
  }

  /** What is in the way of the wish. The time that a move gives up is not. */
  public Occupancy occupancy(VisitWish wish, TakenTimes taken) {
    Set<UUID> own =
        wish.leaving()
            .filter(this::isAlone)
            .map(Booking::id)
            .collect(Collectors.toCollection(HashSet::new));
    Booking staying = wish.staying();
    if (staying == null) {
      return taken.addTo(new Occupancy(), own);
    }
    // A replacement may overlap its visit only while neither can be joined by others.
    if (!staying.sharing().isSeat() && !wish.type().isGroup()) {
      own.add(staying.id());
    }
    // It must also be as long as its visit, so it cannot join a group of another length.
    return new TakenTimes(
            taken.reserved(),
            taken.visits().stream()
                .map(
                    each ->
                        each.visit().length().minutes() == wish.length().minutes()
                            ? each
                            : new DoctorVisitRepository.Stored(
                                each.booking(), each.visit().withSeats(0), each.expiresAt()))
                .toList())
        .addTo(new Occupancy(), own);
  }

  private boolean isAlone(Booking booking) {
    UUID group = booking.sharing().groupId();
    return group == null || visits.seatsTaken(group) == 1;
  }
}
