package dev.frontdesk.booking.diary.slots;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Audience;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Located;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Viewpoint;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The resource type that lists free slots. */
public final class SlotApi {
  public static final String TEMPLATE = "{?visitType,from,to,limit}";

  private static final int DEFAULT_LIMIT = 50;

  static final Field<String> VISIT_TYPE =
      Field.optional(
          "visitType",
          Message.of("booking.slot.field.visitType"),
          Values.text(200),
          "A visit type's id or name. By default the first that is offered.");
  public static final Field<DateOrTime> FROM =
      Field.optional(
          "from",
          Message.of("booking.slot.field.from"),
          Times.moment(),
          "The earliest start: a time, or a date of the clinic. By default now.");
  static final Field<DateOrTime> TO =
      Field.optional(
          "to",
          Message.of("booking.slot.field.to"),
          Times.moment(),
          "Starts before this time, or on or before this date.");
  static final Field<Integer> LIMIT = CollectionType.LIMIT.byDefault(DEFAULT_LIMIT);

  public static final Field<String> MESSAGE =
      Field.optional(
          "message",
          Message.of("booking.slot.field.message"),
          Values.text(500),
          "Says so, for people, when there is nothing to choose from.");
  public static final Field<LocalDate> BOOKING_OPENS =
      Field.optional(
          "bookingOpens",
          Message.of("booking.slot.field.bookingOpens"),
          Times.date(),
          "If from is beyond the clinic's horizon: the date on which booking for it opens.");
  public static final Field<ZoneId> TIME_ZONE =
      Field.optional(
          "timeZone",
          Message.of("booking.slot.field.timeZone"),
          Times.zone(),
          "The clinic's zone, which times are shown in.");
  public static final Relation LATER =
      Relation.NEXT.titled(Message.of("booking.slot.link.later-times"));

  private static final Field<ZonedDateTime> START =
      Field.required(
          "start",
          Message.of("booking.slot.field.start"),
          Times.instant(),
          "When the visit would start. This is the value for slot.");
  private static final Field<ZonedDateTime> END =
      Field.required(
          "end", Message.of("booking.slot.field.end"), Times.instant(), "When it would end.");
  private static final Field<Integer> SEATS_LEFT =
      Field.optional(
          "seatsLeft",
          Message.of("booking.group.field.seatsLeft"),
          Values.number(1, Integer.MAX_VALUE),
          "Only for a group type: how many more patients the start takes.");
  private static final Field<UUID> DOCTOR =
      Field.required(
          "doctor",
          Message.of("booking.slot.field.doctor"),
          Values.id(),
          "The id of a doctor who is free then.");
  private static final Field<String> DOCTOR_NAME =
      Field.required(
          "doctorName",
          Message.of("booking.slot.field.doctorName"),
          Values.text(200),
          "That doctor's name.");

  public static final ResourceType<Listing> OF_DOCTOR =
      describe(
          "slots",
          Paths.DOCTOR_SLOTS,
          "A doctor's bookable starts for one visit type, earliest first.",
          List.of(START, END, SEATS_LEFT));
  public static final ResourceType<Listing> OF_CLINIC =
      describe(
          "earliest-slots",
          Paths.CLINIC_SLOTS,
          "The starts at which any of a clinic's doctors is free for one visit type, earliest"
              + " first.",
          List.of(START, END, DOCTOR, DOCTOR_NAME, SEATS_LEFT));

  /**
   * One page of slots.
   *
   * @param doctor absent when it is for any doctor
   * @param query the parameters that were given
   */
  public record Listing(
      Clinic clinic,
      @Nullable Doctor doctor,
      @Nullable VisitType visitType,
      Map<String, String> query,
      FreeSlotFinder.Found found)
      implements Located {
    @Override
    public String path() {
      return pathWith(query);
    }

    String pathWith(Map<String, String> parameters) {
      return Urls.withQuery(
          doctor == null
              ? Urls.fill(Paths.CLINIC_SLOTS, clinic.id())
              : Urls.fill(Paths.DOCTOR_SLOTS, doctor.id()),
          parameters);
    }
  }

  private SlotApi() {}

  private static ResourceType<Listing> describe(
      String name, String path, String meaning, List<Field<?>> columns) {
    Field<List<JsonNode>> slots =
        Field.required(
            "slots",
            Message.of("booking.slot.field.slots"),
            Values.rows(columns, row -> row),
            "The free slots.");
    return ResourceType.of(name, Listing.class, path, meaning)
        .titled(
            listing ->
                listing.doctor() == null
                    ? Messages.get("booking.slot.title.at-clinic", listing.clinic().name())
                    : Messages.get("booking.slot.title.with-doctor", listing.doctor().name()))
        .query(VISIT_TYPE, FROM, TO, LIMIT)
        .field(
            slots,
            listing -> listing.found().slots().stream().map(slot -> row(slot, listing)).toList())
        .field(TIME_ZONE, listing -> listing.clinic().zone())
        .field(
            MESSAGE,
            listing ->
                Optional.ofNullable(listing.found().message()).map(Message::text).orElse(null))
        .field(BOOKING_OPENS, listing -> listing.found().opens())
        .link(LATER, SlotApi::later)
        .link(
            FreeDaysApi.RELATION,
            (view, listing) ->
                listing.visitType() == null
                    ? null
                    : view.urls()
                            .local(
                                FreeDaysApi.path(
                                    listing.clinic(), listing.doctor(), listing.visitType()))
                        + "{?from,to}")
        .linkTo(
            Relation.DOCTOR,
            PlaceNames.DOCTOR,
            listing -> listing.doctor() == null ? null : listing.doctor().id())
        .linkTo(Relation.CLINIC, PlaceNames.CLINIC, listing -> listing.clinic().id())
        .linkTo(
            BookingRelations.VISIT_TYPE,
            PlaceNames.VISIT_TYPE,
            listing -> listing.visitType() == null ? null : listing.visitType().id())
        .link(Relation.START_BOOKING, SlotApi::startBooking)
        .link(
            BookingRelations.WAITLIST,
            (view, listing) ->
                listing.found().slots().isEmpty() && Audience.SIGNED_IN.includes(view.caller())
                    ? view.urls().local(Paths.WAITLIST)
                    : null)
        .openToAnyone();
  }

  private static JsonNode row(FreeSlotFinder.Slot slot, Listing listing) {
    ZoneId zone = listing.clinic().zone();
    ObjectNode row =
        Json.object()
            .put(START.name(), Times.print(slot.time().start(), zone))
            .put(END.name(), Times.print(slot.time().end(), zone));
    if (slot.seatsLeft() != null) {
      row.put(SEATS_LEFT.name(), slot.seatsLeft());
    }
    return listing.doctor() == null
        ? row.put(DOCTOR.name(), slot.doctor().id().toString())
            .put(DOCTOR_NAME.name(), slot.doctor().name())
        : row;
  }

  private static @Nullable String later(Viewpoint view, Listing listing) {
    Instant next = listing.found().next();
    if (next == null) {
      return null;
    }
    Map<String, String> query = new LinkedHashMap<>(listing.query());
    query.put(FROM.name(), next.toString());
    return view.urls().local(listing.pathWith(query));
  }

  private static @Nullable String startBooking(Viewpoint view, Listing listing) {
    Doctor doctor = listing.doctor();
    if (listing.visitType() == null
        || (doctor != null && !doctor.active())
        || !view.caller().mayBookAt(listing.clinic().id())) {
      return null;
    }
    String who =
        doctor == null
            ? "clinic=" + listing.clinic().id() + "&doctor=" + Doctor.ANY
            : "doctor=" + doctor.id();
    return view.urls()
        .local(FixedPaths.START_BOOKING + "?" + who + "&visitType=" + listing.visitType().id());
  }
}
