package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Event;
import dev.frontdesk.booking.records.events.EventApi;
import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.booking.support.contract.CsvApi;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceBuilder;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The resource types, fields and forms of bookings. */
public final class BookingApi {

  private static final ValueType<String> NAME = Values.text(200);
  private static final Relation RESCHEDULE =
      new Relation(
          "reschedule",
          Message.of("booking.visit.link.reschedule"),
          "A required-fields conversation that moves this booking.");

  public static final ResourceType<Booking> BOOKING = booking();

  public static final CollectionType<Root, Booking> ALL =
      new CollectionType<>(
          ResourceType.of(
                  "bookings",
                  Root.class,
                  Paths.BOOKINGS,
                  "The bookings that the caller may see, by start.")
              .query(
                  BookingSearch.CLINIC,
                  BookingSearch.DOCTOR,
                  BookingSearch.PATIENT,
                  BookingSearch.STATUS,
                  BookingSearch.FROM,
                  BookingSearch.TO,
                  BookingSearch.NEEDS_ATTENTION)
              .link(
                  Relation.START_BOOKING,
                  (view, root) -> view.urls().local(FixedPaths.START_BOOKING))
              .link(
                  CsvApi.EXPORT,
                  (view, root) -> view.urls().local(Paths.BOOKINGS + CsvApi.EXPORT_PATH))
              .action(CsvApi.IMPORT)
              .visibleTo((caller, root) -> true),
          BOOKING);

  public static final CollectionType<Booking, Event> HISTORY =
      new CollectionType<>(
          ResourceType.of(
                  "history",
                  Booking.class,
                  Paths.HISTORY,
                  "Who changed a booking, how and when, oldest first.")
              .linkToPlace(Relation.UP, "booking", (view, booking) -> booking.id())
              .visibleTo(BOOKING.visible()),
          EventApi.EVENT);

  private BookingApi() {}

  private static ResourceType<Booking> booking() {
    ResourceBuilder<Booking> type =
        ResourceType.of("booking", Booking.class, Paths.BOOKING, "A patient's visit to a doctor.")
            .titled(
                booking ->
                    Messages.get(
                        "booking.visit.title",
                        booking.visitType().name(),
                        booking.doctor().name(),
                        Times.prompt(booking.start(), booking.clinic().zone())))
            .fieldFor(
                Field.required(
                    "status",
                    Message.of("booking.visit.field.status"),
                    Values.choice(BookingStatus.class),
                    "Where the booking is in its life. All but cancelled, declined and expired"
                        + " block the time."),
                (view, booking) -> booking.status(view.now()))
            .field(
                Field.required(
                    "start",
                    Message.of("booking.visit.field.start"),
                    Times.instant(),
                    "When the visit starts, with the clinic's offset."),
                booking -> local(booking, booking.start()))
            .field(
                Field.required(
                    "end",
                    Message.of("booking.visit.field.end"),
                    Times.instant(),
                    "When it ends. Buffers are not included."),
                booking -> local(booking, booking.time().end()));
    BookingDetails.ALL.forEach(detail -> detail.showOn(type));
    type.field(
            Field.required(
                "patientName",
                Message.of("booking.visit.field.patientName"),
                NAME,
                "The patient's name."),
            booking -> booking.patient().name())
        .field(
            Field.required(
                "doctorName",
                Message.of("booking.visit.field.doctorName"),
                NAME,
                "The doctor's name."),
            booking -> booking.doctor().name())
        .field(
            Field.required(
                "visitTypeName",
                Message.of("booking.visit.field.visitTypeName"),
                NAME,
                "The visit type's name."),
            booking -> booking.visitType().name())
        .field(
            Field.optional(
                "expiresAt",
                Message.of("booking.visit.field.expiresAt"),
                Times.instant(),
                "When a hold stops keeping the time."),
            booking -> local(booking, booking.expiresAt()))
        .field(
            Field.required(
                "needsAttention",
                Message.of("booking.visit.field.needsAttention"),
                Values.flag(),
                "Whether a change to the doctor's schedule has stranded the visit."),
            Booking::needsAttention)
        .field(
            Field.required(
                "override",
                Message.of("booking.visit.field.override"),
                Values.flag(),
                "Whether staff lifted the rules to book this time."),
            Booking::overridden)
        .linkTo(BookingRelations.PATIENT, "patient", booking -> booking.patient().id())
        .linkTo(Relation.DOCTOR, PlaceNames.DOCTOR, booking -> booking.doctor().id())
        .linkTo(
            BookingRelations.VISIT_TYPE, PlaceNames.VISIT_TYPE, booking -> booking.visitType().id())
        .linkTo(Relation.CLINIC, PlaceNames.CLINIC, Booking::clinicId)
        .link(
            RESCHEDULE,
            BookingTransition::mayMove,
            (view, booking) -> view.urls().local(Paths.RESCHEDULE, booking.id()))
        .link(
            BookingRelations.CALENDAR,
            (view, booking) -> view.urls().local(Paths.BOOKING_CALENDAR, booking.id()))
        .link(
            new Relation(
                "history",
                Message.of("booking.visit.link.history"),
                "Who changed this booking, how and when."),
            (view, booking) -> view.urls().local(Paths.HISTORY, booking.id()))
        .linkToPlace(Relation.UP, "patient", (view, booking) -> booking.patient().id())
        .link(
            Relation.COLLECTION.titled(Message.of("booking.visit.link.bookings")),
            (view, booking) -> view.urls().local(Paths.BOOKINGS));
    Stream.of(BookingTransition.values()).map(BookingTransition::action).forEach(type::action);
    return type.visibleTo((caller, booking) -> booking.patient().isVisibleTo(caller));
  }

  private static @Nullable ZonedDateTime local(Booking booking, @Nullable Instant instant) {
    return instant == null ? null : instant.atZone(booking.clinic().zone());
  }
}
