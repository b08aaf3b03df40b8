package dev.frontdesk.booking.records.patients;

import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a form or a file says about a person. */
public record PatientDetails(
    PersonName names,
    @Nullable String reference,
    @Nullable String email,
    @Nullable String phone,
    @Nullable LocalDate birthDate) {

  private static final int OLDEST_AGE = 130;

  static PatientDetails named(String name) {
    return new PatientDetails(PersonName.whole(name), null, null, null, null);
  }

  /** Reads the details other than the names. */
  public static PatientDetails of(PersonName names, Submission form) {
    return new PatientDetails(
        names,
        form.orNull(PatientApi.REFERENCE),
        form.orNull(PatientApi.EMAIL),
        form.orNull(PatientApi.PHONE),
        form.orNull(PatientApi.BIRTH_DATE));
  }

  /**
   * Refuses a birth date or an address that cannot be right. A value that is already stored is not
   * checked, so that it blocks no other change.
   *
   * @param today the date at the clinic
   */
  public PatientDetails requireSound(@Nullable PatientDetails stored, LocalDate today) {
    List<FieldError> errors = new ArrayList<>();
    if (email != null && (stored == null || !email.equals(stored.email))) {
      try {
        EmailAddresses.checked(email);
      } catch (InvalidValueException e) {
        errors.add(new FieldError(PatientApi.EMAIL.name(), e.detail()));
      }
    }
    if (birthDate != null && (stored == null || !birthDate.equals(stored.birthDate))) {
      if (birthDate.isAfter(today)) {
        errors.add(
            new FieldError(
                PatientApi.BIRTH_DATE.name(), Messages.get("booking.patient.born-in-the-future")));
      } else if (birthDate.isBefore(today.minusYears(OLDEST_AGE))) {
        errors.add(
            new FieldError(
                PatientApi.BIRTH_DATE.name(),
                Messages.get("booking.patient.born-too-long-ago", OLDEST_AGE)));
      }
    }
    if (!errors.isEmpty()) {
      throw Problems.INVALID_FIELDS.at(errors);
    }
    return this;
  }

  PatientDetails withEmail(@Nullable String other) {
    return new PatientDetails(names, reference, other, phone, birthDate);
  }

  public PatientDetails withReference(@Nullable String other) {
    return new PatientDetails(names, other, email, phone, birthDate);
  }

  /** These details, with their blanks filled from the others. */
  public PatientDetails completedBy(PatientDetails other) {
    return new PatientDetails(
        names,
        reference == null ? other.reference : reference,
        email == null ? other.email : email,
        phone == null ? other.phone : phone,
        birthDate == null ? other.birthDate : birthDate);
  }
}
