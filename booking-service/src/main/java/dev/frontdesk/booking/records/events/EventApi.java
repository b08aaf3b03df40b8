package dev.frontdesk.booking.records.events;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Viewpoint;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The event as callers see it. */
public final class EventApi {
  private static final ValueType<String> WORD = Values.text(200);

  public static final ResourceType<Event> EVENT =
      ResourceType.of(
              "event",
              Event.class,
              Paths.EVENT,
              "One change to a booking, a waitlist entry or a patient.")
          .titled(event -> event.eventType() + " by " + event.actorName())
          .field(
              Field.required(
                  "eventType",
                  "What happened",
                  WORD,
                  "One of: "
                      + Stream.of(EventType.values()).map(EventType::word).collect(joining(", "))
                      + ". More may be added."),
              Event::eventType)
          .field(
              Field.required("occurredAt", "When", Times.instant(), "When it happened."),
              event -> event.local(event.occurredAt()))
          .field(
              Field.required(
                  "actor",
                  "Who",
                  WORD,
                  "The name of the account or client that did it, or Frontdesk."),
              Event::actorName)
          .field(
              Field.optional("actorId", "Actor's id", WORD, "The id of that account or client."),
              Event::actorId)
          .field(
              Field.required(
                  "byStaff", "By staff", Values.flag(), "Whether the actor works for the clinic."),
              Event::actorIsStaff)
          .field(
              Field.required(
                  "imported", "Imported", Values.flag(), "Whether it came from an import."),
              Event::imported)
          .field(
              Field.optional(
                  "status", "Status", WORD, "The booking's or entry's status just after it."),
              Event::status)
          .field(
              Field.optional("start", "Start", Times.instant(), "The visit's start just after it."),
              event -> event.local(event.startsAt()))
          .field(
              Field.optional("end", "End", Times.instant(), "The visit's end just after it."),
              event -> event.local(event.endsAt()))
          .field(
              Field.optional(
                  "previousStart",
                  "Start before",
                  Times.instant(),
                  "Where a visit was moved from."),
              event -> event.local(event.previousStartsAt()))
          .field(
              Field.required(
                  "override",
                  "Rules lifted",
                  Values.flag(),
                  "Whether staff lifted the rules to do it."),
              Event::overridden)
          .field(id("clinicId", "Clinic"), Event::clinicId)
          .field(id("patientId", "Patient"), Event::patientId)
          .field(id("bookingId", "Booking").asOptional(), Event::bookingId)
          .field(id("doctorId", "Doctor").asOptional(), Event::doctorId)
          .field(id("waitlistEntryId", "Waitlist entry").asOptional(), Event::waitlistEntryId)
          .linkTo(Relation.CLINIC, PlaceNames.CLINIC, Event::clinicId)
          .linkTo(BookingRelations.BOOKING, "booking", Event::bookingId)
          .linkTo(BookingRelations.PATIENT, "patient", Event::patientId)
          .linkTo(Relation.DOCTOR, PlaceNames.DOCTOR, Event::doctorId)
          .linkTo(
              new Relation(
                  "previous-doctor", "Doctor before", "The doctor whom a visit was moved from."),
              PlaceNames.DOCTOR,
              Event::previousDoctorId)
          .linkTo(
              new Relation(
                  "waitlist-entry", "Waitlist entry", "The waitlist entry that this is about."),
              "waitlist-entry",
              Event::waitlistEntryId)
          .linkToPlace(Relation.UP, "booking", (view, event) -> event.bookingId())
          .link(Relation.COLLECTION.titled("Events"), EventApi::collection)
          .visibleTo((caller, event) -> event.isVisibleTo(caller));

  private EventApi() {}

  private static Field<UUID> id(String name, String of) {
    return Field.required(
        name,
        of + "'s id",
        Values.id(),
        "The id of the " + of.toLowerCase(Locale.ROOT) + " that it is about.");
  }

  /** A booking's history, or else the feed, for those who may read that. */
  private static @Nullable String collection(Viewpoint view, Event event) {
    UUID booking = event.bookingId();
    if (booking != null) {
      return view.urls().local(Paths.HISTORY, booking);
    }
    return view.caller().worksFor(event.clinicId()) ? view.urls().local(Paths.EVENTS) : null;
  }
}
