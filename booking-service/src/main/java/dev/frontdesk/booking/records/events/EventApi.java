package dev.frontdesk.booking.records.events;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Viewpoint;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The resource types of events. */
public final class EventApi {
  private static final ValueType<String> WORD = Values.text(200);

  public static final ResourceType<Event> EVENT =
      ResourceType.of(
              "event",
              Event.class,
              Paths.EVENT,
              "One change to a booking, a waitlist entry or a patient.")
          .titled(
              event -> Messages.get("booking.event.title", event.eventType(), event.actorName()))
          .field(
              Field.required(
                  "eventType",
                  Message.of("booking.event.field.eventType"),
                  WORD,
                  "One of: "
                      + Stream.of(EventType.values()).map(EventType::word).collect(joining(", "))
                      + ". More may be added."),
              Event::eventType)
          .field(
              Field.required(
                  "occurredAt",
                  Message.of("booking.event.field.occurredAt"),
                  Times.instant(),
                  "When it happened."),
              event -> event.local(event.occurredAt()))
          .field(
              Field.required(
                  "actor",
                  Message.of("booking.event.field.actor"),
                  WORD,
                  "The name of the account or client that did it, or Frontdesk."),
              Event::actorName)
          .field(
              Field.optional(
                  "actorId",
                  Message.of("booking.event.field.actorId"),
                  WORD,
                  "The id of that account or client."),
              Event::actorId)
          .field(
              Field.required(
                  "byStaff",
                  Message.of("booking.event.field.byStaff"),
                  Values.flag(),
                  "Whether the actor works for the clinic."),
              Event::actorIsStaff)
          .field(
              Field.required(
                  "imported",
                  Message.of("booking.event.field.imported"),
                  Values.flag(),
                  "Whether it came from an import."),
              Event::imported)
          .field(
              Field.optional(
                  "status",
                  Message.of("booking.event.field.status"),
                  WORD,
                  "The booking's or entry's status just after it."),
              Event::status)
          .field(
              Field.optional(
                  "start",
                  Message.of("booking.event.field.start"),
                  Times.instant(),
                  "The visit's start just after it."),
              event -> event.local(event.startsAt()))
          .field(
              Field.optional(
                  "end",
                  Message.of("booking.event.field.end"),
                  Times.instant(),
                  "The visit's end just after it."),
              event -> event.local(event.endsAt()))
          .field(
              Field.optional(
                  "previousStart",
                  Message.of("booking.event.field.previousStart"),
                  Times.instant(),
                  "Where a visit was moved from."),
              event -> event.local(event.previousStartsAt()))
          .field(
              Field.required(
                  "override",
                  Message.of("booking.event.field.override"),
                  Values.flag(),
                  "Whether staff lifted the rules to do it."),
              Event::overridden)
          .field(
              Field.required(
                  "squeezedIn",
                  Message.of("booking.visit.field.squeezedIn"),
                  Values.flag(),
                  "Whether the visit was on top of a full diary just after it."),
              Event::squeezedIn)
          .field(
              id("clinicId", Message.of("booking.event.field.clinicId"), "clinic"), Event::clinicId)
          .field(
              id("patientId", Message.of("booking.event.field.patientId"), "patient"),
              Event::patientId)
          .field(
              id("bookingId", Message.of("booking.event.field.bookingId"), "booking").asOptional(),
              Event::bookingId)
          .field(
              id("doctorId", Message.of("booking.event.field.doctorId"), "doctor").asOptional(),
              Event::doctorId)
          .field(
              id(
                      "waitlistEntryId",
                      Message.of("booking.event.field.waitlistEntryId"),
                      "waitlist entry")
                  .asOptional(),
              Event::waitlistEntryId)
          .field(
              id("seriesId", Message.of("booking.shared.link.series"), "series").asOptional(),
              Event::seriesId)
          .field(
              id("groupId", Message.of("booking.shared.link.group"), "group").asOptional(),
              Event::groupId)
          .field(
              Field.required(
                  "roomIds",
                  Message.of("booking.visit.link.rooms"),
                  Values.listOf(Values.id()),
                  "The ids of the visit's rooms just after it."),
              Event::roomIds)
          .linkTo(Relation.CLINIC, PlaceNames.CLINIC, Event::clinicId)
          .linkTo(BookingRelations.BOOKING, "booking", Event::bookingId)
          .linkTo(BookingRelations.PATIENT, "patient", Event::patientId)
          .linkTo(Relation.DOCTOR, PlaceNames.DOCTOR, Event::doctorId)
          .linkTo(
              new Relation(
                  "previous-doctor",
                  Message.of("booking.event.link.previous-doctor"),
                  "The doctor whom a visit was moved from."),
              PlaceNames.DOCTOR,
              Event::previousDoctorId)
          .linkTo(
              new Relation(
                  "waitlist-entry",
                  Message.of("booking.event.link.waitlist-entry"),
                  "The waitlist entry that this is about."),
              "waitlist-entry",
              Event::waitlistEntryId)
          .linkToPlace(Relation.UP, "booking", (view, event) -> event.bookingId())
          .link(
              Relation.COLLECTION.titled(Message.of("booking.event.link.events")),
              EventApi::collection)
          .visibleTo((caller, event) -> event.isVisibleTo(caller));

  private EventApi() {}

  private static Field<UUID> id(String name, Message label, String of) {
    return Field.required(name, label, Values.id(), "The id of the " + of + " that it is about.");
  }

  /**
   * The list that an event links to: its booking's history, or else the feed if the caller may read
   * it.
   */
  private static @Nullable String collection(Viewpoint view, Event event) {
    UUID booking = event.bookingId();
    if (booking != null) {
      return view.urls().local(Paths.HISTORY, booking);
    }
    return view.caller().worksFor(event.clinicId()) ? view.urls().local(Paths.EVENTS) : null;
  }
}
