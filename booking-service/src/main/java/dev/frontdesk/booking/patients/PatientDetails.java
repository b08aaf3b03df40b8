package dev.frontdesk.booking.patients;

import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.fields.Submission;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a form or a file says about a person. */
public record PatientDetails(
    PersonName names,
    @Nullable String reference,
    @Nullable String email,
    @Nullable String phone,
    @Nullable LocalDate birthDate) {

  static PatientDetails named(String name) {
    return new PatientDetails(PersonName.whole(name), null, null, null, null);
  }

  /** Reads the details other than the names. */
  public static PatientDetails of(PersonName names, Submission form) {
    return new PatientDetails(
        names,
        form.orNull(Patients.REFERENCE),
        form.orNull(Patients.EMAIL),
        form.orNull(Patients.PHONE),
        form.orNull(Patients.BIRTH_DATE));
  }

  PatientDetails withReference(@Nullable String other) {
    return new PatientDetails(names, other, email, phone, birthDate);
  }

  /** These details, with their blanks filled from the others. */
  PatientDetails completedBy(PatientDetails other) {
    return new PatientDetails(
        names,
        reference == null ? other.reference : reference,
        email == null ? other.email : email,
        phone == null ? other.phone : phone,
        birthDate == null ? other.birthDate : birthDate);
  }
}
