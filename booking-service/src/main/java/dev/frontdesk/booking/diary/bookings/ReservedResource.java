package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * A doctor, a patient or anything else that a booking reserves exclusively. The database refuses
 * two overlapping reservations of one resource.
 */
public record ReservedResource(Kind kind, UUID id) {
  /** The kinds of resource, in the order in which they are locked. */
  public enum Kind {
    DOCTOR,
    PATIENT
  }

  /** All that a visit reserves. */
  public static List<ReservedResource> ofVisit(UUID doctor, UUID patient) {
    return List.of(
        new ReservedResource(Kind.DOCTOR, doctor), new ReservedResource(Kind.PATIENT, patient));
  }

  /** The time that a visit takes of this resource. Buffers keep only the doctor busy. */
  public Interval timeFor(VisitLength visit, Instant start) {
    return switch (kind) {
      case DOCTOR -> visit.blocksAt(start);
      case PATIENT -> visit.at(start);
    };
  }

  /** The refusal for a visit that finds this resource busy. */
  public ProblemException busy() {
    return switch (kind) {
      case DOCTOR ->
          BookingProblems.SLOT_TAKEN.at(
              BookingCommand.SLOT, Messages.get("booking.reserved.doctor-busy"));
      case PATIENT ->
          BookingProblems.PATIENT_BUSY.at(
              BookingCommand.SLOT, Messages.get("booking.reserved.patient-busy"));
    };
  }
}
