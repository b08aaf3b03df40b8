package dev.frontdesk.booking.channels.flat;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.channels.conversation.ConversationApi;
import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.bookings.BookingDetails;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.diary.bookings.Repeat;
import dev.frontdesk.booking.diary.slots.FreeSlotFinder;
import dev.frontdesk.booking.diary.slots.SlotApi;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Deprecation;
import dev.frontdesk.kit.resource.FormDraft;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The resource types and form of the deprecated {@code /booking}. */
public final class FlatBookingApi {
  static final String ONE = "/flat-bookings/{id}";

  private static final ValueType<String> TEXT = Values.text(200);
  private static final Instant DEPRECATED = Instant.parse("2026-12-01T00:00:00Z");

  static final Field<String> USERNAME =
      Field.required(
          "username",
          Message.of("booking.flat-booking.field.username"),
          TEXT,
          "The patient's reference or id. An account may also say me.");
  static final Field<String> DOCTOR =
      Field.required(
          "intendedDoctor",
          Message.of("booking.flat-booking.field.intendedDoctor"),
          TEXT,
          "The doctor's reference or id.");
  static final Field<DateOrTime> DATE_TIME =
      Field.required(
          "dateTime",
          Message.of("booking.flat-booking.field.dateTime"),
          Times.moment(),
          "When the visit starts. Without an offset it is clinic time.");
  static final Field<String> REASON =
      Field.optional(
          "booking",
          Message.of("booking.flat-booking.field.booking"),
          BookingDetails.REASON.type(),
          "Why the patient is coming.");
  static final Field<String> CLINIC =
      Field.optional(
          "clinic",
          Message.of("booking.flat-booking.field.clinic"),
          TEXT,
          "The clinic's id. Needed only where several clinics have a doctor with this reference.");
  static final Field<String> VISIT_TYPE =
      Field.optional(
          "visitType",
          Message.of("booking.flat-booking.field.visitType"),
          TEXT,
          "A visit type's id or name. By default the first that the doctor offers.");
  static final Field<Integer> LIMIT = CollectionType.LIMIT.byDefault(50);

  private static final Field<ZonedDateTime> START =
      Field.required(
          "start",
          Message.of("booking.flat-booking.field.start"),
          Times.instant(),
          "When the visit would start. This is the value for dateTime.");
  private static final Field<ZonedDateTime> END =
      Field.required(
          "end",
          Message.of("booking.flat-booking.field.end"),
          Times.instant(),
          "When it would end.");

  static final Action<Starts> CREATE =
      Action.<Starts>create(
              Message.of("booking.flat-booking.form.create"),
              "flat-booking",
              List.of(
                  USERNAME,
                  DOCTOR,
                  DATE_TIME,
                  REASON,
                  CLINIC,
                  VISIT_TYPE,
                  Repeat.REPEAT,
                  Repeat.EVERY_WEEKS,
                  Repeat.ON_CLASH),
              (view, starts) ->
                  Verdict.right(
                      view.caller().signedIn(), Messages.get("booking.flat-booking.needs-token")))
          .fittedBy(FlatBookingApi::fit);

  private static final ResourceType<Starts> STARTS =
      ResourceType.of(
              "flat-slots",
              Starts.class,
              FixedPaths.BOOKING,
              "A doctor's free starts, for integrations that know only fixed URLs.")
          .titled(
              starts ->
                  Messages.get(
                      "booking.flat-booking.title.free-times", starts.choice().doctor().name()))
          .query(DOCTOR, CLINIC, VISIT_TYPE, SlotApi.FROM, LIMIT)
          .field(DOCTOR, starts -> nameOf(starts.choice().doctor()))
          .field(
              Field.required(
                  "slots",
                  Message.of("booking.flat-booking.field.slots"),
                  Values.<JsonNode>rows(List.of(START, END), row -> row),
                  "The free slots, earliest first."),
              FlatBookingApi::rows)
          .field(SlotApi.TIME_ZONE, starts -> starts.choice().clinic().zone())
          .link(
              SlotApi.LATER,
              (view, starts) ->
                  starts.found().next() == null
                      ? null
                      : view.urls().local(starts.pathFrom(starts.found().next())))
          .linkToPlace(
              Relation.START_BOOKING,
              PlaceNames.BOOK_WITH_DOCTOR,
              (view, starts) -> starts.choice().doctor().id())
          .action(CREATE)
          .openToAnyone();

  static final ResourceType<Booking> BOOKED =
      ResourceType.of("flat-booking", Booking.class, ONE, "A booking under the flat names.")
          .titled(BookingApi.BOOKING.title())
          .field(
              USERNAME,
              booking ->
                  requireNonNullElse(
                      booking.patient().details().reference(), booking.patient().id().toString()))
          .field(DOCTOR, booking -> nameOf(booking.doctor()))
          .field(
              Field.required(
                  DATE_TIME.name(),
                  Message.of("booking.flat-booking.field.date-time"),
                  Times.instant(),
                  "When the visit starts, with the clinic's offset."),
              booking -> booking.start().atZone(booking.clinic().zone()))
          .field(REASON, booking -> booking.details().reason())
          .field(
              Field.required(
                  CLINIC.name(),
                  Message.of("booking.flat-booking.field.clinic"),
                  Values.id(),
                  "The clinic's id."),
              Booking::clinicId)
          .field(
              Field.required(
                  VISIT_TYPE.name(),
                  Message.of("booking.flat-booking.field.visit-type"),
                  TEXT,
                  "The visit type's name."),
              booking -> booking.visitType().name())
          .fieldFor(
              Field.required(
                  "status",
                  Message.of("booking.flat-booking.field.status"),
                  Values.choice(BookingStatus.class),
                  "As in the full booking. A visit that needs approval begins as requested."),
              (view, booking) -> booking.status(view.now()))
          .linkToPlace(BookingRelations.BOOKING, "booking", (view, booking) -> booking.id())
          .link(
              Relation.START_BOOKING,
              (view, booking) -> view.urls().local(FixedPaths.START_BOOKING))
          .visibleTo(BookingApi.BOOKING.visible());

  /** One page of free starts. */
  record Starts(
      DoctorAndVisitType choice, @Nullable Instant from, int limit, FreeSlotFinder.Found found) {
    String pathFrom(@Nullable Instant start) {
      Map<String, String> query = new LinkedHashMap<>();
      query.put(DOCTOR.name(), choice.doctor().id().toString());
      query.put(VISIT_TYPE.name(), choice.visitType().id().toString());
      query.put(LIMIT.name(), Integer.toString(limit));
      if (start != null) {
        query.put(SlotApi.FROM.name(), start.toString());
      }
      return Urls.withQuery(FixedPaths.BOOKING, query);
    }
  }

  private FlatBookingApi() {}

  public static Catalog.Builder describe(Catalog.Builder catalog) {
    return catalog
        .resource(STARTS)
        .resource(BOOKED)
        .deprecate(
            Deprecation.ofResource(
                    STARTS.name(),
                    DEPRECATED,
                    "Follow start-booking, which keeps working when a clinic asks for more.")
                .succeededBy(ConversationApi.CONVERSATION.name()))
        .deprecate(
            Deprecation.ofResource(BOOKED.name(), DEPRECATED, "Follow the booking link.")
                .succeededBy(BookingApi.BOOKING.name()));
  }

  private static void fit(Viewpoint view, Starts starts, FormDraft draft) {
    DoctorAndVisitType choice = starts.choice();
    draft
        .change(DOCTOR, field -> field.withValue(nameOf(choice.doctor())))
        .change(CLINIC, field -> field.withValue(choice.clinic().id().toString()))
        .change(VISIT_TYPE, field -> field.withValue(choice.visitType().id().toString()));
    if (!choice.visitType().allowsSeries(view.caller().worksFor(choice.clinic().id()))) {
      Repeat.FIELDS.forEach(draft::omit);
    }
  }

  static List<Field<?>> query() {
    return STARTS.query();
  }

  /** The self link keeps the search's query, while the form's target has none. */
  static Document present(Viewpoint view, Starts starts) {
    return STARTS
        .draft(view, starts, view.urls().local(FixedPaths.BOOKING))
        .link(
            Document.SELF,
            new Link(
                view.urls().local(starts.pathFrom(starts.from())), STARTS.title().apply(starts)))
        .build();
  }

  private static String nameOf(Doctor doctor) {
    return requireNonNullElse(doctor.reference(), doctor.id().toString());
  }

  private static List<JsonNode> rows(Starts starts) {
    ZoneId zone = starts.choice().clinic().zone();
    return starts.found().slots().stream()
        .<JsonNode>map(
            slot ->
                Json.object()
                    .put(START.name(), Times.print(slot.time().start(), zone))
                    .put(END.name(), Times.print(slot.time().end(), zone)))
        .toList();
  }
}
