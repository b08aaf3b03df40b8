package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.patients.StaffNote;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.ResourceBuilder;
import dev.frontdesk.kit.resource.ResourceType;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields of a booking's document. */
public final class BookingFields {
  private static final ValueType<String> NAME = Values.text(200);

  public static final Field<List<String>> ROOM_NAMES =
      Field.required(
          "roomNames",
          Message.of("booking.visit.link.rooms"),
          Values.listOf(NAME),
          "The names of the rooms that the visit has.");

  private BookingFields() {}

  /** The resource type so far, without links or forms. */
  static ResourceBuilder<Booking> describe() {
    ResourceBuilder<Booking> type =
        whenAndWho(
            ResourceType.of(
                "booking", Booking.class, Paths.BOOKING, "A patient's visit to a doctor."),
            booking -> booking);
    BookingDetails.ALL.forEach(detail -> detail.showOn(type));
    return type.field(
            Field.required(
                "override",
                Message.of("booking.visit.field.override"),
                Values.flag(),
                "Whether staff lifted the rules to book this time."),
            Booking::overridden)
        .field(
            Field.required(
                "squeezedIn",
                Message.of("booking.visit.field.squeezedIn"),
                Values.flag(),
                "Whether staff put it on top of a full diary."),
            booking -> booking.sharing().squeezedIn())
        .fieldFor(
            StaffNote.FIELD,
            (view, booking) -> StaffNote.shown(view, booking.clinicId(), booking.note()))
        .field(BookingTransition.CANCEL_REASON, Booking::cancelReason)
        .field(
            Field.optional(
                "arrivedAt",
                Message.of("booking.visit.field.arrivedAt"),
                Times.instant(),
                "When the patient was checked in."),
            booking -> local(booking, booking.arrivedAt()));
  }

  /** The title and the fields that anyone who knows of a visit may see. */
  public static <T> ResourceBuilder<T> whenAndWho(
      ResourceBuilder<T> type, Function<T, Booking> visit) {
    return type.titled(
            visit.andThen(
                booking ->
                    Messages.get(
                        "booking.visit.title",
                        booking.visitType().name(),
                        booking.doctor().name(),
                        Times.prompt(booking.start(), booking.clinic().zone()))))
        .fieldFor(
            Field.required(
                "status",
                Message.of("booking.visit.field.status"),
                Values.choice(BookingStatus.class),
                "Where the booking is in its life. All but cancelled, declined and expired block"
                    + " the time."),
            (view, one) -> visit.apply(one).status(view.now()))
        .field(
            Field.required(
                "start",
                Message.of("booking.visit.field.start"),
                Times.instant(),
                "When the visit starts, with the clinic's offset."),
            one -> local(visit.apply(one), visit.apply(one).start()))
        .field(
            Field.required(
                "end",
                Message.of("booking.visit.field.end"),
                Times.instant(),
                "When it ends. Buffers are not included."),
            one -> local(visit.apply(one), visit.apply(one).time().end()))
        .field(
            Field.required(
                "patientName",
                Message.of("booking.visit.field.patientName"),
                NAME,
                "The patient's name."),
            one -> visit.apply(one).patient().name())
        .field(
            Field.required(
                "doctorName",
                Message.of("booking.visit.field.doctorName"),
                NAME,
                "The doctor's name."),
            one -> visit.apply(one).doctor().name())
        .field(
            Field.required(
                "visitTypeName",
                Message.of("booking.visit.field.visitTypeName"),
                NAME,
                "The visit type's name."),
            one -> visit.apply(one).visitType().name())
        .field(ROOM_NAMES, one -> visit.apply(one).roomNames())
        .field(
            Field.optional(
                "expiresAt",
                Message.of("booking.visit.field.expiresAt"),
                Times.instant(),
                "When a hold stops keeping the time."),
            one -> local(visit.apply(one), visit.apply(one).expiresAt()))
        .field(
            Field.required(
                "needsAttention",
                Message.of("booking.visit.field.needsAttention"),
                Values.flag(),
                "Whether a change to the doctor's schedule, or the lack of a room, has stranded the"
                    + " visit."),
            one -> visit.apply(one).needsAttention());
  }

  private static @Nullable ZonedDateTime local(Booking booking, @Nullable Instant instant) {
    return instant == null ? null : instant.atZone(booking.clinic().zone());
  }
}
