package dev.frontdesk.booking.channels.flat;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.diary.bookings.Participants;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;

/** The clinic, doctor and visit type that a flat request means. */
record DoctorAndVisitType(Clinic clinic, Doctor doctor, VisitType visitType) {
  static DoctorAndVisitType of(Participants found) {
    return new DoctorAndVisitType(
        requireNonNull(found.clinic()),
        found.candidates().get(0),
        requireNonNull(found.visitType()));
  }
}
