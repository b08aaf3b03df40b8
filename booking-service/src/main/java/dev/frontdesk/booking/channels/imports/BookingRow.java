package dev.frontdesk.booking.channels.imports;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.copy.Doctor;
import java.time.Instant;

/**
 * A row of a booking file, as a complete command.
 *
 * @param calledOff whether its status says that the visit takes no time
 * @param held whether its status says that the time is only held
 */
record BookingRow(BookingCommand command, boolean calledOff, boolean held) {
  Patient patient() {
    return requireNonNull(command.participants().patient());
  }

  Doctor doctor() {
    return command.participants().candidates().get(0);
  }

  Instant start() {
    return command.start();
  }
}
