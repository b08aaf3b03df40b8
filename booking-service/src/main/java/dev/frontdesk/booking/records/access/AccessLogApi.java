package dev.frontdesk.booking.records.access;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PrivacyApi;
import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.booking.support.contract.CsvApi;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.booking.support.exports.CsvTable;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Viewpoint;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The resource types of the access log. It has no form. */
public final class AccessLogApi {
  static final Field<String> BY =
      Field.optional(
          "actor",
          Message.of("booking.access.field.actor"),
          Values.text(200),
          "The id of an account or client, a username, or any part of a name.");
  static final Field<Access> WHAT =
      Field.optional(
          "what",
          Message.of("booking.access.field.what"),
          Values.choice(Access.class),
          "What was read or changed. More values may be added.");
  static final Field<UUID> AT_CLINIC =
      Field.optional(
          "clinic",
          Message.of("booking.booking-search.field.clinic"),
          Values.id(),
          "Only this clinic's entries.");
  static final Field<LocalDate> FROM =
      Field.optional(
          "from",
          Message.of("booking.desk.field.from"),
          Times.date(),
          "The first date, at the entry's clinic.");
  static final Field<LocalDate> TO =
      Field.optional("to", Message.of("booking.desk.field.to"), Times.date(), "The last date.");

  public static final ResourceType<AccessEntry> ENTRY =
      ResourceType.of(
              "access-entry",
              AccessEntry.class,
              Paths.ACCESS_ENTRY,
              "That someone read or changed a patient's data. It stands for the repeats of the next"
                  + " ten minutes too.")
          .titled(entry -> Messages.get(entry.what().promptKey()))
          .field(
              Field.required(
                  "occurredAt",
                  Message.of("booking.event.field.occurredAt"),
                  Times.instant(),
                  "When it first happened."),
              entry -> entry.occurredAt().atZone(entry.clinic().zone()))
          .field(
              Field.required(
                  "actor",
                  Message.of("booking.access.field.actor"),
                  Values.text(200),
                  "The name that the account or client had then. For a calendar URL, its maker's."),
              AccessEntry::actorName)
          .field(
              Field.optional(
                  "actorId",
                  Message.of("booking.event.field.actorId"),
                  Values.text(200),
                  "The id of that account or client."),
              AccessEntry::actorId)
          .fieldFor(
              Field.optional(
                  "actorUsername",
                  Message.of("booking.access.field.actorUsername"),
                  Values.text(64),
                  "For admins: the account's username, which unlike its name cannot be changed."),
              (view, entry) ->
                  view.caller().administers(entry.clinic().id()) ? entry.username() : null)
          .field(
              Field.optional(
                  "clientName",
                  Message.of("booking.access.field.clientId"),
                  Values.text(200),
                  "The name of the client through which the account acted."),
              AccessEntry::clientName)
          .field(
              Field.optional(
                  "clientId",
                  Message.of("booking.access.field.clientId"),
                  Values.id(),
                  "The clinic's client through which the account acted, if it used one."),
              AccessEntry::clientId)
          .field(WHAT.asRequired(), AccessEntry::what)
          .field(
              Field.optional(
                  "patientName",
                  Message.of("booking.invitation.field.patientName"),
                  Values.text(200),
                  "Whose data it was. An export of many patients names none."),
              entry -> entry.patient().map(Patient::name).orElse(null))
          .linkTo(Relation.CLINIC, PlaceNames.CLINIC, entry -> entry.clinic().id())
          .linkTo(
              BookingRelations.PATIENT,
              PlaceNames.PATIENT,
              entry -> entry.patient().map(Patient::id).orElse(null))
          .link(Relation.COLLECTION.titled(PrivacyApi.ACCESS_LOG.label()), AccessLogApi::collection)
          .linkToPlace(
              Relation.UP,
              PlaceNames.CLINIC,
              (view, entry) -> entry.patient().isEmpty() ? entry.clinic().id() : null)
          .link(
              new Relation(
                  "same-actor",
                  Message.of("booking.access.link.same-actor"),
                  "For admins: all entries of this account or client, whatever its name was."),
              AccessLogApi::sameActor)
          .visibleTo(
              (caller, entry) ->
                  caller.administers(entry.clinic().id())
                      || entry
                          .patient()
                          .filter(patient -> PrivacyApi.mayAudit(caller, patient))
                          .isPresent());

  public static final CollectionType<Root, AccessEntry> ALL =
      new CollectionType<>(
          ResourceType.of(
                  "access-log",
                  Root.class,
                  Paths.ACCESS_LOG,
                  "The access log of the clinics that the caller administers, newest first.")
              .titled(PrivacyApi.ACCESS_LOG.label())
              .query(BY, WHAT, AT_CLINIC, FROM, TO)
              .link(
                  CsvApi.EXPORT,
                  (view, root) -> view.urls().local(Paths.ACCESS_LOG + CsvApi.EXPORT_PATH))
              .visibleTo((caller, root) -> true),
          ENTRY);

  public static final CollectionType<Patient, AccessEntry> OF_PATIENT =
      new CollectionType<>(
          ResourceType.of(
                  "patient-access-log",
                  Patient.class,
                  Paths.PATIENT_ACCESS_LOG,
                  "Who has read or changed one patient's data, and the exports that may have held"
                      + " it, newest first.")
              .titled(patient -> Messages.get("booking.access.title.of-patient", patient.name()))
              .query(BY, WHAT, FROM, TO)
              .linkToPlace(Relation.UP, PlaceNames.PATIENT, (view, patient) -> patient.id())
              .visibleTo(PrivacyApi::mayAudit),
          ENTRY);

  static final CsvTable<AccessEntry> TABLE =
      CsvTable.of(ALL)
          .column("occurredAt", entry -> Times.print(entry.occurredAt(), entry.clinic().zone()))
          .column("what", entry -> Values.word(entry.what()))
          .column("actor", AccessEntry::actorName)
          .column("actorUsername", AccessEntry::username)
          .column("actorId", AccessEntry::actorId)
          .column("clientName", AccessEntry::clientName)
          .column("patientName", entry -> entry.patient().map(Patient::name).orElse(null))
          .column("patient", entry -> entry.patient().map(Patient::id).orElse(null))
          .column("clinic", entry -> entry.clinic().id());

  private AccessLogApi() {}

  private static @Nullable String sameActor(Viewpoint view, AccessEntry entry) {
    return entry.actorId() != null && view.caller().administers(entry.clinic().id())
        ? view.urls().local(Paths.ACCESS_LOG + "?actor=" + entry.actorId())
        : null;
  }

  private static @Nullable String collection(Viewpoint view, AccessEntry entry) {
    return entry
        .patient()
        .map(patient -> view.urls().local(Paths.PATIENT_ACCESS_LOG, patient.id()))
        .orElseGet(
            () ->
                view.caller().administers(entry.clinic().id())
                    ? view.urls().local(Paths.ACCESS_LOG)
                    : null);
  }
}
