package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.copy.RulesRelaxed;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.schedule.copy.TimetableCache;
import dev.frontdesk.booking.schedule.copy.TimetableChanged;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.UUID;

/**
 * Keeps booked visits in step with the clinic's rooms and group types. It runs before visits are
 * flagged, and before the waitlist is offered a room.
 */
@Singleton
final class SharingReviewer {
  private final ScheduleLookup schedule;
  private final TimetableCache timetables;
  private final BookingRepository bookings;
  private final RoomService rooms;
  private final BookingEventLog log;
  private final IdGenerator ids;
  private final Clock clock;

  SharingReviewer(
      ScheduleLookup schedule,
      TimetableCache timetables,
      BookingRepository bookings,
      RoomService rooms,
      BookingEventLog log,
      IdGenerator ids,
      Clock clock) {
    this.schedule = schedule;
    this.timetables = timetables;
    this.bookings = bookings;
    this.rooms = rooms;
    this.log = log;
    this.ids = ids;
    this.clock = clock;
  }

  /**
   * Also handles a changed room or visit type, because the feed then republishes the clinic's
   * doctors.
   */
  void review(@Observes @Priority(1) TimetableChanged change) {
    UUID clinic = change.doctor().clinicId();
    if (schedule.clinic(clinic).rooms().all().isEmpty()
        && schedule.visitTypes(clinic).stream().noneMatch(VisitType::isGroup)) {
      return;
    }
    bookings.planned(change.doctor(), clock.instant()).stream()
        .sorted(
            Comparator.comparing((Booking booking) -> booking.status() == BookingStatus.HELD)
                .thenComparing(Booking::id))
        .forEach(
            booking -> {
              rooms.repair(booking);
              openToOthers(booking);
            });
  }

  void giveFreedRooms(@Observes @Priority(1) TimeFreed freed) {
    if (freed.withRooms()) {
      // A visit and each of its buffers last a day at most.
      serveFlagged(
          freed.doctor().clinicId(),
          new Interval(
              freed.time().start().minus(Duration.ofDays(2)),
              freed.time().end().plus(Duration.ofDays(1))));
    }
  }

  void giveNewRooms(@Observes @Priority(1) RulesRelaxed change) {
    Instant now = clock.instant();
    serveFlagged(
        change.clinic(),
        new Interval(
            now.minus(Duration.ofDays(1)),
            schedule.clinic(change.clinic()).allowedSeriesStarts(now).end()));
  }

  /** A visit whose type has become a group type is that group's first seat. */
  void openToOthers(Booking booking) {
    if (booking.visitType().isGroup()
        && !booking.sharing().isSeat()
        && !booking.sharing().squeezedIn()
        && booking.withPartner().count() == 1) {
      booking.setSharing(booking.sharing().withGroup(ids.next()));
      log.record(EventType.BOOKING_UPDATED, booking, Actor.SYSTEM);
    }
  }

  private void serveFlagged(UUID clinic, Interval starts) {
    if (schedule.clinic(clinic).rooms().all().isEmpty()) {
      return;
    }
    for (Booking booking : bookings.flaggedNeedingRooms(clinic, starts)) {
      timetables.lock(booking.doctor().id());
      rooms.repair(booking);
    }
  }
}
