package dev.frontdesk.booking.notifications.calendars;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.Instant;

/**
 * A booking as one of its events left it.
 *
 * @param sequence how many events the booking had before that one
 */
public record CalendarEntry(
    Booking booking,
    Doctor doctor,
    Interval time,
    BookingStatus status,
    int sequence,
    Instant revisedAt) {
  /** What the patient's calendar calls it. */
  public String forPatient() {
    return Messages.get(
        "booking.calendar.visit-with-doctor", booking.visitType().name(), doctor.name());
  }

  String forDoctor() {
    String summary = booking.patient().name() + ", " + booking.visitType().name();
    return booking.sharing().squeezedIn()
        ? summary + " (" + Messages.get("booking.visit.field.squeezedIn") + ")"
        : summary;
  }
}
