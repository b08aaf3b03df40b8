package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.diary.bookings.BookingNames;
import dev.frontdesk.booking.diary.slots.FreeSlotFinder;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import java.time.ZoneId;
import java.util.List;

/** The fields of the {@code required-fields} form, and how the last step asks for a time. */
final class ConversationFields {
  static final int TIMES_A_PAGE = 20;

  private static final ValueType<String> CHOICE = Values.text(200);

  static final Field<String> CONVERSATION =
      Field.optional(
          "conversation",
          Message.of("booking.conversation.field.conversation"),
          Values.text(2000),
          "Seals the answers so far. Send it back as it came.");
  static final Field<String> CLINIC =
      Field.optional(
          "clinic",
          Message.of("booking.conversation.field.clinic"),
          CHOICE,
          "The clinic's id. Asked first, if the caller can book at several and has not named a"
              + " doctor by id.");
  static final Field<String> PATIENT =
      Field.optional(
          "patient",
          Message.of("booking.conversation.field.patient"),
          CHOICE,
          "For an account, me (the default) or a dependant's id. For staff and clients, a patient's"
              + " id or reference.");
  static final Field<String> DOCTOR =
      Field.optional(
          "doctor",
          Message.of("booking.conversation.field.doctor"),
          CHOICE,
          "A doctor's id or reference. When booking, any takes whoever is free.");
  static final Field<String> VISIT_TYPE =
      Field.optional(
          "visitType",
          Message.of("booking.conversation.field.visitType"),
          CHOICE,
          "A visit type's id or name. Filled in if there is only one.");
  static final Field<DateOrTime> SLOT =
      Field.optional(
          "slot",
          Message.of("booking.conversation.field.slot"),
          Times.moment(),
          "The start: one of the options, or any other bookable one. Without an offset it is clinic"
              + " time.");
  static final Field<Boolean> HOLD =
      Field.optional(
          "hold",
          Message.of("booking.conversation.field.hold"),
          Values.flag(),
          "True ends in a held booking, which must be confirmed before it expires.");
  static final Field<Boolean> OVERRIDE =
      Field.optional(
          "override",
          Message.of("booking.conversation.field.override"),
          Values.flag(),
          "Staff only. True lifts notice, horizon, grid and hours, and is recorded. It never allows"
              + " an overlap.");

  private ConversationFields() {}

  /** The field as a question that needs an answer. */
  static Property ask(Field<?> field, List<Option> options) {
    return field.property().withRequired(true).withOptions(options);
  }

  static Property askForTime(FreeSlotFinder.Found found, ZoneId zone) {
    return ask(
        SLOT,
        found.slots().stream()
            .map(slot -> slot.time().start())
            .map(start -> new Option(Times.prompt(start, zone), Times.print(start, zone)))
            .toList());
  }

  /** The field as an open question, prefilled with the value that the caller sent. */
  static <T> Property carried(Field<T> field, Submission given) {
    return field.property(field.write(given.orNull(field)));
  }

  static Field<String> of(BookingNames.Part part) {
    return switch (part) {
      case CLINIC -> CLINIC;
      case PATIENT -> PATIENT;
      case DOCTOR -> DOCTOR;
      case VISIT_TYPE -> VISIT_TYPE;
    };
  }
}
