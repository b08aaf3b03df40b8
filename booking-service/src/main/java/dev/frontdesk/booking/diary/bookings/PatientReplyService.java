package dev.frontdesk.booking.diary.bookings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.kit.caller.Caller;
import jakarta.inject.Singleton;

/** Stores what {@link PatientReplyApi}'s forms say. The booking must be open in a transaction. */
@Singleton
public final class PatientReplyService {
  private final BookingEventLog log;

  PatientReplyService(BookingEventLog log) {
    this.log = log;
  }

  void answer(Booking booking, ObjectNode members, Caller caller) {
    Answers given = booking.answers().after(booking.questions(), members);
    if (!given.equals(booking.answers())) {
      booking.setAnswers(given);
      log.record(EventType.BOOKING_UPDATED, booking, Actor.of(caller, booking.clinicId()));
    }
  }

  public void confirmAttendance(Booking booking, Caller caller) {
    booking.confirmAttendance();
    log.record(
        EventType.BOOKING_ATTENDANCE_CONFIRMED, booking, Actor.of(caller, booking.clinicId()));
  }
}
