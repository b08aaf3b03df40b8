package dev.frontdesk.booking.records.patients;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a patient wants to be reached.
 *
 * @param language the code of the patient's own, if it is known
 */
@Embeddable
public record ContactChoice(
    @Enumerated(EnumType.STRING) ContactBy contactBy, @Nullable String language) {
  static final ContactChoice USUAL = new ContactChoice(ContactBy.EMAIL, null);

  public static final Field<ContactBy> CONTACT_BY =
      Field.optional(
              "contactBy",
              Message.of("booking.patient.field.contactBy"),
              Values.choice(ContactBy.class),
              "How the patient hears about visits. A text needs a phone that is one whole number.")
          .byDefault(ContactBy.EMAIL);
  static final Field<Language> LANGUAGE =
      Field.optional(
          "language",
          Message.of("booking.patient.field.language"),
          Values.language(),
          "The language of messages to the patient. Without it, the clinic's.");

  /**
   * Reads a form, and refuses texts to what is no number. That is checked only if the choice or the
   * number changes, so that a stored one blocks no other change.
   */
  static ContactChoice of(Submission form, Clinic clinic, @Nullable Patient stored) {
    ContactBy way = form.get(CONTACT_BY);
    String phone = form.orNull(PatientApi.PHONE);
    boolean asBefore =
        stored != null
            && stored.contact().contactBy == way
            && Objects.equals(phone, stored.details().phone());
    if (!asBefore) {
      requireNumber(way, phone, clinic);
    }
    return new ContactChoice(way, form.find(LANGUAGE).map(Language::code).orElse(null));
  }

  static void requireNumber(ContactBy way, @Nullable String phone, Clinic clinic) {
    if (way.takesTexts()
        && new PhoneNumber(requireNonNullElse(phone, ""), clinic.country()).forTexts().isEmpty()) {
      throw Problems.INVALID_FIELDS.at(
          PatientApi.PHONE.name(), Messages.get("booking.patient.no-number-for-texts"));
    }
  }

  /** For someone who books at a front door, whose request says which language they read. */
  static ContactChoice ofNewcomer(Clinic clinic) {
    return new ContactChoice(
        ContactBy.EMAIL,
        Language.asked().filter(asked -> clinic.hasFrontDoor()).map(Language::code).orElse(null));
  }

  /** This choice, with what it leaves open taken from a duplicate's. */
  ContactChoice completedBy(ContactChoice other) {
    return new ContactChoice(
        contactBy == ContactBy.EMAIL ? other.contactBy : contactBy,
        language == null ? other.language : language);
  }

  /** For a record that has left its account, whose number may be that account's. */
  ContactChoice withoutTexts() {
    return contactBy.takesTexts() ? new ContactChoice(ContactBy.EMAIL, language) : this;
  }
}
