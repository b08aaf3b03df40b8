package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.Event;
import dev.frontdesk.booking.records.events.EventLog;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.store.GuardedInsert;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;

/** Writes the events of bookings. */
@Singleton
final class BookingEventLog {

  private final EventLog events;

  BookingEventLog(EventLog events) {
    this.events = events;
  }

  void recordNew(Booking booking, Actor actor) {
    record(booking.status().event(), booking, actor, made(booking));
    if (booking.needsAttention()) {
      record(EventType.BOOKING_NEEDS_ATTENTION, booking, actor);
    }
  }

  /** For a booking that is among these rows, and needs no attention. */
  void recordNew(Booking booking, Actor actor, GuardedInsert rows) {
    events.record(
        booking.status().event(),
        booking.clinic(),
        booking.patient().id(),
        actor,
        about(booking).andThen(made(booking)),
        rows);
  }

  /** Has the patient told once, of what has just happened to all of these visits. */
  void tellAsOne(List<Booking> visits) {
    events.tellAsOne(visits.stream().map(Booking::id).toList());
  }

  void record(EventType type, Booking booking, Actor actor) {
    record(type, booking, actor, event -> {});
  }

  void record(EventType type, Booking booking, Actor actor, Consumer<Event> more) {
    events.record(
        type, booking.clinic(), booking.patient().id(), actor, about(booking).andThen(more));
  }

  private static Consumer<Event> made(Booking booking) {
    return event -> event.setOverridden(booking.overridden());
  }

  private static Consumer<Event> about(Booking booking) {
    return event -> {
      event.aboutBooking(
          booking.id(), Values.word(booking.status()), booking.doctor().id(), booking.time());
      event.aboutSharing(
          booking.sharing().rooms(),
          booking.sharing().groupId(),
          booking.series() == null ? null : booking.series().seriesId(),
          booking.sharing().squeezedIn());
    };
  }
}
