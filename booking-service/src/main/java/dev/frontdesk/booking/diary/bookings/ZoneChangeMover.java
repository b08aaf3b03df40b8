package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.schedule.availability.Intervals;
import dev.frontdesk.booking.schedule.copy.ClocksChanged;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Moves a clinic's upcoming visits when its zone or zone rules change, so that each keeps the local
 * time that its patient was told. All reservations are released first, so that no visit collides
 * with another's old time.
 */
@Singleton
final class ZoneChangeMover {
  /** How many bookings are in memory at once. */
  private static final int BATCH = 500;

  private final Diary diary;
  private final ReservationRepository reservations;
  private final BookingEventLog log;
  private final Clock clock;
  private final BookingRepository bookings;

  ZoneChangeMover(
      Diary diary,
      ReservationRepository reservations,
      BookingEventLog log,
      Clock clock,
      BookingRepository bookings) {
    this.diary = diary;
    this.reservations = reservations;
    this.log = log;
    this.clock = clock;
    this.bookings = bookings;
  }

  void moveVisits(@Observes @Priority(1) ClocksChanged change) {
    UUID clinic = change.clinic();
    bookings.doctorsWithHolds(clinic).forEach(diary::open);
    // A replacement may overlap its visit, which the plan cannot place.
    for (Booking replacement : bookings.openReplacementsAt(clinic)) {
      // So that its mail names the clock time that was asked for.
      replacement.shiftTo(change.moved(replacement.start()));
      diary.turnDown(replacement);
    }
    bookings.flushAndClear();
    Instant now = clock.instant();
    List<ZoneChangePlan.Upcoming> upcoming = bookings.upcoming(change, now);
    reservations.releaseUpcoming(clinic, now);
    ZoneChangePlan plan = new ZoneChangePlan();
    reservations.begunBy(clinic, now).stream()
        .collect(
            Collectors.groupingBy(
                ReservationRepository.Reserved::resource,
                Collectors.mapping(ReservationRepository.Reserved::time, Collectors.toList())))
        .forEach(
            (resource, times) ->
                Intervals.union(times, List.of()).forEach(time -> plan.take(resource, time)));

    List<ZoneChangePlan.Place> places = plan.place(upcoming, change, now);
    for (int first = 0; first < places.size(); first += BATCH) {
      move(places.subList(first, Math.min(first + BATCH, places.size())));
    }
  }

  private void move(List<ZoneChangePlan.Place> places) {
    List<Booking> batch =
        bookings.loadBatch(places.stream().map(place -> place.upcoming().id()).toList());
    for (int index = 0; index < batch.size(); index++) {
      move(batch.get(index), places.get(index));
    }
    reservations.reserveAll(batch);
    bookings.flushAndClear();
  }

  private void move(Booking booking, ZoneChangePlan.Place place) {
    if (!place.keepsClockTime() && place.upcoming().hold()) {
      diary.withdraw(booking);
      return;
    }
    Instant before = booking.start();
    if (!place.start().equals(before)) {
      booking.shiftTo(place.start());
      log.record(
          EventType.BOOKING_RESCHEDULED,
          booking,
          Actor.SYSTEM,
          event -> event.movedFrom(booking.doctor().id(), before));
    }
    if (place.keepsClockTime()) {
      booking.clearLostClockTime();
    } else if (booking.status().isPlanned()) {
      booking.loseClockTime(place.upcoming().told());
      log.record(EventType.BOOKING_NEEDS_ATTENTION, booking, Actor.SYSTEM);
    }
  }
}
