package dev.frontdesk.booking.channels.imports.visits;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.channels.imports.patients.PatientNaming;
import dev.frontdesk.booking.channels.imports.rows.RowReport;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingDetails;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.diary.bookings.BookingTransition;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A row of a booking file whose patient has not been looked for yet.
 *
 * @param command complete but for its patient.
 * @param status what the file says
 * @param note for staff
 * @param rooms those that the file names
 */
record BookingRow(
    RowReport report,
    PatientNaming patient,
    Doctor doctor,
    BookingCommand command,
    BookingStatus status,
    @Nullable String note,
    List<UUID> rooms) {
  boolean calledOff() {
    return !status.blocksTime();
  }

  /** Only a visit that has begun can have been completed or missed. */
  @Nullable BookingTransition ending(Instant now) {
    return command.start().isAfter(now)
        ? null
        : switch (status) {
          case COMPLETED -> BookingTransition.COMPLETE;
          case NO_SHOW -> BookingTransition.MARK_NO_SHOW;
          default -> null;
        };
  }

  /** As a preview shows it. */
  ObjectNode values(String patientName, Instant now) {
    ZoneId zone = command.clinic().zone();
    return Json.object()
        .put(PatientNaming.PATIENT_NAME, patientName)
        .put(BookingLayout.DOCTOR_NAME, doctor.name())
        .put(BookingLayout.START, Times.print(command.start(), zone))
        .put(BookingLayout.END, Times.print(command.length().at(command.start()).end(), zone))
        .put("visitTypeName", command.visitType().name())
        .put(BookingLayout.STATUS, Values.word(ending(now) == null ? BookingStatus.BOOKED : status))
        .put(BookingDetails.REASON.name(), command.details().reason());
  }
}
