package dev.frontdesk.booking.support.contract;

import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;

/**
 * What a patient may wish of a time that they wait for. The waitlist's form and a booking's share
 * these.
 */
public final class WaitFields {
  public static final Field<DateOrTime> FROM =
      Field.optional(
          "from",
          Message.of("booking.waitlist.field.from"),
          Times.moment(),
          "The earliest start: a time, or a date of the clinic.");
  public static final Field<Integer> EARLIEST =
      Field.optional(
          "earliestTime",
          Message.of("booking.waitlist.field.earliestTime"),
          Times.timeOfDay(),
          "The earliest time of day for a start, as HH:mm.");
  public static final Field<Integer> LATEST =
      Field.optional(
          "latestTime",
          Message.of("booking.waitlist.field.latestTime"),
          Times.timeOfDay(),
          "The latest time of day for a start, as HH:mm.");

  public static final Field<Boolean> ANY_DOCTOR =
      Field.optional(
              "anyDoctor",
              Message.of("booking.waitlist.field.anyDoctor"),
              Values.flag(),
              "Whether another doctor will do.")
          .byDefault(false);

  private WaitFields() {}
}
