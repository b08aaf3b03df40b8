package dev.frontdesk.booking.channels.conversation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.diary.bookings.BookingChoices;
import dev.frontdesk.booking.diary.bookings.BookingNames;
import dev.frontdesk.booking.diary.bookings.BookingSource;
import dev.frontdesk.booking.diary.bookings.Repeat;
import dev.frontdesk.booking.diary.slots.FreeSlotFinder;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
          "Staff only. True lifts notice, horizon, grid, hours and daily limits, and is recorded."
              + " It never allows an overlap.");

  static final Field<Boolean> SQUEEZE_IN =
      Field.optional(
          "squeezeIn",
          Message.of("booking.conversation.field.squeezeIn"),
          Values.flag(),
          "For people on the staff, where the clinic allows it. True books the visit even if the"
              + " doctor is taken or the day is full, and then marks it. It still needs a free"
              + " room.");
  static final Field<Integer> MINUTES =
      Field.optional(
          "minutes",
          Message.of("booking.conversation.field.minutes"),
          Values.number(1, Times.MINUTES_A_DAY),
          "Staff only. A length other than the visit type's. A seat in a group that has begun to"
              + " fill has the group's.");
  static final Field<Boolean> PREVIEW =
      Field.optional(
          "preview",
          Message.of("booking.conversation.field.preview"),
          Values.flag(),
          "True books nothing, and needs repeat. The answer is this step again, with the dates of"
              + " the series.");

  static final Field<String> OBSTACLE =
      Field.optional(
          "obstacle",
          Message.of("booking.conversation.field.obstacle"),
          Values.text(500),
          "Says, for people, why the time in from is not offered, if the cause is a limit, a room"
              + " or a full group.");

  private ConversationFields() {}

  static BookingChoices choices(Submission given) {
    return new BookingChoices(
        given.find(HOLD).orElse(false),
        given.find(OVERRIDE).orElse(false),
        given.find(SQUEEZE_IN).orElse(false),
        given.orNull(MINUTES),
        Repeat.read(given));
  }

  static void write(BookingChoices choices, ObjectNode form) {
    form.put(HOLD.name(), choices.hold())
        .put(OVERRIDE.name(), choices.override())
        .put(SQUEEZE_IN.name(), choices.squeezeIn())
        .put(MINUTES.name(), choices.minutes());
    Optional.ofNullable(choices.repeat()).ifPresent(repeat -> repeat.write(form));
  }

  /**
   * The optional fields that the last step offers this caller. None has a value, so that a driver
   * which does not know them sends none.
   */
  static List<Field<?>> choicesFor(Caller caller, Clinic clinic, VisitType type) {
    List<Field<?>> fields = new ArrayList<>(List.of(HOLD));
    boolean staff = caller.worksFor(clinic.id());
    if (BookingSource.mayOverride(caller, clinic)) {
      fields.add(OVERRIDE);
    }
    if (staff) {
      fields.add(MINUTES);
    }
    if (BookingChoices.maySqueezeIn(caller, clinic, type)) {
      fields.add(SQUEEZE_IN);
    }
    if (type.allowsSeries(staff)) {
      fields.addAll(Repeat.FIELDS);
      fields.add(PREVIEW);
    }
    return fields;
  }

  /** The field as a question that needs an answer. */
  static Property ask(Field<?> field, List<Option> options) {
    return field.property().withRequired(true).withOptions(options);
  }

  static Property askForTime(FreeSlotFinder.Found found, ZoneId zone) {
    return ask(SLOT, found.slots().stream().map(slot -> option(slot, zone)).toList());
  }

  private static Option option(FreeSlotFinder.Slot slot, ZoneId zone) {
    Instant start = slot.time().start();
    String time = Times.prompt(start, zone);
    Integer seats = slot.seatsLeft();
    return new Option(
        seats == null
            ? time
            : Messages.get(
                seats == 1
                    ? "booking.conversation.one-seat-left"
                    : "booking.conversation.seats-left",
                time,
                seats),
        Times.print(start, zone));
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
