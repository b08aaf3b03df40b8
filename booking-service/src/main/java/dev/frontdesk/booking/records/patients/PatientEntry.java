package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.schedule.copy.Clinic;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** All that a file says about a patient. */
public record PatientEntry(PatientDetails details, ContactChoice contact, @Nullable String note) {
  /**
   * Refuses what a form would refuse for a new patient.
   *
   * @param today the date at the clinic
   */
  public PatientEntry requireSound(Clinic clinic, LocalDate today) {
    details.requireSound(null, today);
    ContactChoice.requireNumber(contact.contactBy(), details.phone(), clinic);
    return this;
  }
}
