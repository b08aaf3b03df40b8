package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.schedule.availability.Room;
import dev.frontdesk.booking.schedule.availability.Rooms;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.copy.TimetableCache;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.messages.Messages;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Changes the rooms of a visit whose time stays. A group's seats change together. The doctor must
 * be locked, which locks the rooms too.
 */
@Singleton
final class RoomService {
  private final BookingRepository bookings;
  private final ReservationRepository reservations;
  private final StrandedVisitFlagger flagger;
  private final TimetableCache timetables;
  private final BookingEventLog log;
  private final FreedTimeAnnouncer freed;
  private final Clock clock;

  RoomService(
      BookingRepository bookings,
      ReservationRepository reservations,
      StrandedVisitFlagger flagger,
      TimetableCache timetables,
      BookingEventLog log,
      FreedTimeAnnouncer freed,
      Clock clock) {
    this.bookings = bookings;
    this.reservations = reservations;
    this.flagger = flagger;
    this.timetables = timetables;
    this.log = log;
    this.freed = freed;
    this.clock = clock;
  }

  /**
   * Gives a visit that is not over just the rooms that its type needs, if they are free. Otherwise
   * it keeps what it has.
   */
  void repair(Booking booking) {
    List<UUID> held = booking.sharing().rooms();
    boolean fits = !booking.lacksRoom() && held.size() == booking.visitType().needs().size();
    if (!fits && booking.time().end().isAfter(clock.instant())) {
      pick(booking, held).ifPresent(rooms -> give(booking, rooms, Actor.SYSTEM));
    }
  }

  /** Gives it this room in place of the one of the same kind. */
  void change(Booking booking, Room room, Actor actor) {
    Rooms all = booking.clinic().rooms();
    List<UUID> held = booking.sharing().rooms();
    if (held.contains(room.id())) {
      return;
    }
    if (!room.isUsableFor(booking.time())) {
      throw BookingProblems.SLOT_TAKEN.at(
          RoomChangeApi.ROOM.name(), Messages.get("booking.room.out-of-use", room.name()));
    }
    if (!freeRooms(booking).test(room.id())) {
      throw BookingProblems.SLOT_TAKEN.at(
          RoomChangeApi.ROOM.name(), Messages.get("booking.room.taken", room.name()));
    }
    List<UUID> wanted =
        Stream.concat(
                Stream.of(room),
                all.withIds(held).filter(other -> !other.kind().equals(room.kind())))
            .map(Room::id)
            .toList();
    give(booking, pick(booking, wanted).orElse(wanted), actor);
  }

  private Optional<List<UUID>> pick(Booking booking, List<UUID> preferred) {
    return booking
        .clinic()
        .rooms()
        .pick(booking.visitType().needs(), booking.time(), preferred, freeRooms(booking));
  }

  private Predicate<UUID> freeRooms(Booking booking) {
    List<UUID> rooms =
        booking.clinic().rooms().ofKinds(booking.visitType().needs()).stream()
            .map(Room::id)
            .toList();
    Set<UUID> own = sharingRows(booking).stream().map(Booking::id).collect(Collectors.toSet());
    Set<UUID> busy =
        reservations.within(rooms, booking.visit().blocksAt(booking.start())).stream()
            .filter(each -> !own.contains(each.booking()))
            .map(ReservationRepository.Reserved::resource)
            .collect(Collectors.toSet());
    return room -> !busy.contains(room);
  }

  private void give(Booking booking, List<UUID> rooms, Actor actor) {
    List<UUID> held = booking.sharing().rooms();
    List<Booking> affected = sharingRows(booking);
    List<UUID> before =
        affected.stream().flatMap(each -> each.sharing().rooms().stream()).distinct().toList();
    List<Booking> changed = booking.sharing().isSeat() ? affected : List.of(booking);
    changed.forEach(each -> each.setSharing(each.sharing().withRooms(rooms)));
    reservations.swapRooms(affected, before);
    Timetable timetable = timetables.lock(booking.doctor().id());
    for (Booking each : changed) {
      log.record(EventType.BOOKING_UPDATED, each, actor);
      flagger.review(each, timetable);
    }
    if (booking
        .clinic()
        .rooms()
        .withIds(held)
        .anyMatch(room -> !rooms.contains(room.id()) && room.isUsableFor(booking.time()))) {
      freed.announce(
          new TimeFreed(booking.doctor(), booking.visit().blocksAt(booking.start()), true, null));
    }
  }

  /**
   * The bookings whose reservations together cover this one's rooms: a group's seats, or a visit
   * and its replacement.
   */
  private List<Booking> sharingRows(Booking booking) {
    UUID group = booking.sharing().groupId();
    return group == null
        ? booking.withPartner().filter(each -> !each.sharing().isSeat()).toList()
        : bookings.inGroup(group).stream().filter(seat -> seat.status().blocksTime()).toList();
  }
}
