package dev.frontdesk.booking.calendars;

import dev.frontdesk.booking.availability.Interval;
import dev.frontdesk.booking.bookings.Booking;
import dev.frontdesk.booking.bookings.Status;
import dev.frontdesk.booking.schedule.Doctor;
import java.time.Instant;

/**
 * A booking as one of its events left it.
 *
 * @param sequence how many events the booking had before that one
 */
public record CalendarEntry(
    Booking booking, Doctor doctor, Interval time, Status status, int sequence, Instant revisedAt) {
  /** What the patient's calendar calls it. */
  public String forPatient() {
    return booking.visitType().name() + " with " + doctor.name();
  }

  String forDoctor() {
    return booking.patient().name() + ", " + booking.visitType().name();
  }
}
