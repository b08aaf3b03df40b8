package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.resource.ResourceBuilder;
import java.util.List;

/** The fields of a clinic's rules for booking. */
final class RuleFields {
  private static final int MAX_HORIZON_DAYS = 730;
  private static final ValueType<Integer> UP_TO_A_YEAR =
      Values.number(0, 365 * Times.MINUTES_A_DAY);
  private static final ValueType<Integer> UP_TO_A_WEEK = Values.number(1, 7 * Times.MINUTES_A_DAY);

  static final Field<Integer> MAX_BOOKINGS =
      Field.optional(
              "maxBookingsPerAccount",
              Message.of("scheduling.clinic.field.maxBookingsPerAccount"),
              Values.number(0, 1_000_000),
              "How many holds and upcoming bookings one account may have here. Staff are not"
                  + " limited.")
          .byDefault(10);
  static final Field<Integer> MIN_NOTICE =
      Field.optional(
              "minNoticeMinutes",
              Message.of("scheduling.clinic.field.minNoticeMinutes"),
              UP_TO_A_YEAR,
              "How long before its start a visit must be booked.")
          .byDefault(0);
  static final Field<Integer> HORIZON =
      Field.optional(
              "horizonDays",
              Message.of("scheduling.clinic.field.horizonDays"),
              Values.number(1, MAX_HORIZON_DAYS),
              "How many days after today a visit may start.")
          .byDefault(90);
  static final Field<Integer> CANCEL_CUTOFF =
      Field.optional(
              "cancelCutoffMinutes",
              Message.of("scheduling.clinic.field.cancelCutoffMinutes"),
              UP_TO_A_YEAR,
              "How long before its start a patient may still cancel a visit.")
          .byDefault(0);
  static final Field<Integer> RESCHEDULE_CUTOFF =
      Field.optional(
              "rescheduleCutoffMinutes",
              Message.of("scheduling.clinic.field.rescheduleCutoffMinutes"),
              UP_TO_A_YEAR,
              "How long before its start a patient may still move a visit.")
          .byDefault(0);
  static final Field<Integer> HOLD =
      Field.optional(
              "holdMinutes",
              Message.of("scheduling.clinic.field.holdMinutes"),
              UP_TO_A_WEEK,
              "How long a held booking keeps its time.")
          .byDefault(10);
  static final Field<Integer> OFFER =
      Field.optional(
              "offerMinutes",
              Message.of("scheduling.clinic.field.offerMinutes"),
              UP_TO_A_WEEK,
              "How long a time offered from the waitlist is kept.")
          .byDefault(30);
  static final Field<Integer> REMINDER =
      Field.optional(
              "reminderMinutes",
              Message.of("scheduling.clinic.field.reminderMinutes"),
              Values.number(0, 30 * Times.MINUTES_A_DAY),
              "How long before a visit the patient is sent a reminder. 0 sends none.")
          .byDefault(Times.MINUTES_A_DAY);

  /** It has no default in a document, where it is null for all but staff. */
  private static final Field<Boolean> SHOWN_TO_STAFF =
      Field.optional(
          "allowSqueezeIn",
          Message.of("scheduling.clinic.field.allowSqueezeIn"),
          Values.flag(),
          "Whether a person on the staff may book an urgent visit on top of a doctor's others."
              + " Only staff see it.");

  static final Field<Boolean> ALLOW_SQUEEZE_IN = SHOWN_TO_STAFF.byDefault(false);

  static final List<Field<?>> ALL =
      List.of(
          MAX_BOOKINGS,
          MIN_NOTICE,
          HORIZON,
          CANCEL_CUTOFF,
          RESCHEDULE_CUTOFF,
          HOLD,
          OFFER,
          REMINDER,
          ALLOW_SQUEEZE_IN);

  private RuleFields() {}

  static ResourceBuilder<Clinic> showOn(ResourceBuilder<Clinic> type) {
    return type.field(MAX_BOOKINGS, clinic -> clinic.rules().maxBookingsPerAccount())
        .field(MIN_NOTICE, clinic -> clinic.rules().minNoticeMinutes())
        .field(HORIZON, clinic -> clinic.rules().horizonDays())
        .field(CANCEL_CUTOFF, clinic -> clinic.rules().cancelCutoffMinutes())
        .field(RESCHEDULE_CUTOFF, clinic -> clinic.rules().rescheduleCutoffMinutes())
        .field(HOLD, clinic -> clinic.rules().holdMinutes())
        .field(OFFER, clinic -> clinic.rules().offerMinutes())
        .field(REMINDER, clinic -> clinic.rules().reminderMinutes())
        .fieldFor(
            SHOWN_TO_STAFF,
            (view, clinic) -> view.caller().worksFor(clinic.id()) ? clinic.allowSqueezeIn() : null);
  }
}
