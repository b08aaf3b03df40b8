package dev.frontdesk.booking.records.patients;

import dev.frontdesk.hypermedia.fields.Choice;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import java.time.LocalDate;
import java.util.UUID;

/** The fields by which patients are looked for. */
final class PatientSearchApi {
  /** The orders that a list can be asked for, beside its usual one. */
  enum Order implements Choice {
    BEST;

    @Override
    public String promptKey() {
      return "booking.patient.order.best";
    }
  }

  static final Field<String> Q =
      Field.optional(
          "q",
          Message.of("booking.patient.field.q"),
          Values.text(200)
              .check(
                  text -> SearchTerms.words(text).size() <= SearchTerms.MOST_WORDS,
                  Message.of("booking.patient.too-many-words", SearchTerms.MOST_WORDS)),
          "Any parts of a name or reference, a phone number, an e-mail address or a birth date,"
              + " alone or together. Letter case and accents do not matter, nor do apostrophes and"
              + " hyphens in a name.");
  static final Field<UUID> AT_CLINIC =
      Field.optional(
          "clinic",
          Message.of("booking.patient.field.clinic"),
          Values.id(),
          "Only the patients of this clinic.");
  static final Field<String> PHONE =
      Field.optional(
          "phone",
          Message.of("booking.patient.field.phone"),
          Values.text("tel", 50),
          "Only those with this whole number, in any spelling.");
  static final Field<LocalDate> BIRTH_DATE =
      Field.optional(
          "birthDate",
          Message.of("booking.patient.field.birthDate"),
          Times.date(),
          "Only those who were born on this date.");
  static final Field<Order> ORDER =
      Field.optional(
          "order",
          Message.of("booking.patient.field.order"),
          Values.choice(Order.class),
          "best puts the best match for q first, and pages by number.");

  static final Field<String> REFERENCE =
      Field.optional(
              "reference",
              Message.of("booking.patient.field.reference"),
              Values.text(100),
              "Only those with this whole reference, in any letter case. That of a merged record"
                  + " finds the one that stayed.")
          .hidden();
  static final Field<String> REFERENCE_SYSTEM =
      Field.optional(
              "referenceSystem",
              Message.of("booking.patient.field.referenceSystem"),
              Values.text(200),
              "Only those whose reference is from this system.")
          .hidden();

  private PatientSearchApi() {}
}
