package dev.frontdesk.booking.channels.waitlist;

import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.booking.support.contract.WaitFields;
import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Verdict;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** The resource types and forms of the waitlist. */
public final class WaitlistApi {
  static final Field<UUID> CLINIC =
      Field.optional(
          "clinic",
          Message.of("booking.waitlist.field.clinic"),
          Values.id(),
          "The clinic's id. Not needed if the caller has one clinic, or names the doctor by id.");
  static final Field<String> PATIENT =
      Field.optional(
          "patient",
          Message.of("booking.waitlist.field.patient"),
          Values.text(100),
          "The patient's id. A form also takes a reference, and from an account me, which is its"
              + " default.");
  static final Field<String> DOCTOR =
      Field.required(
          "doctor",
          Message.of("booking.waitlist.field.doctor"),
          Values.text(100),
          "The doctor's id, or any. A form also takes a reference.");
  static final Field<String> VISIT_TYPE =
      Field.optional(
          "visitType",
          Message.of("booking.waitlist.field.visitType"),
          Values.text(200),
          "The visit type's id. A form also takes its name, or nothing if only one is offered.");
  static final Field<DateOrTime> TO =
      Field.optional(
          "to",
          Message.of("booking.waitlist.field.to"),
          Times.moment(),
          "Starts before this time, or on or before this date.");
  static final Field<WaitlistEntry.State> STATUS =
      Field.required(
          "status",
          Message.of("booking.waitlist.field.status"),
          Values.choice(WaitlistEntry.State.class),
          "waiting; offered while a time is held for it; booked once it took one; left; or expired"
              + " when its last date has passed.");

  static final Field<UUID> FOR_DOCTOR =
      Field.optional(
          "doctor",
          Message.of("booking.waitlist.field.doctor"),
          Values.id(),
          "Only entries for this doctor.");
  static final Field<UUID> FOR_PATIENT =
      Field.optional(
          "patient",
          Message.of("booking.waitlist.field.patient"),
          Values.id(),
          "Only this patient's entries.");

  static final Action<Root> CREATE =
      Action.<Root>create(
              Message.of("booking.waitlist.form.create"),
              "waitlist-entry",
              List.of(
                  CLINIC,
                  PATIENT,
                  DOCTOR,
                  VISIT_TYPE,
                  WaitFields.FROM,
                  TO,
                  WaitFields.EARLIEST,
                  WaitFields.LATEST),
              (view, root) ->
                  Verdict.right(
                      view.caller().isAccount() || view.caller().worksSomewhere(),
                      Messages.get("booking.waitlist.needs-account-or-client")))
          .fittedBy(
              (view, root, draft) ->
                  draft
                      .change(
                          CLINIC,
                          clinic ->
                              clinic.withValue(
                                  ClinicField.only(view.caller()).map(UUID::toString).orElse(null)))
                      .change(
                          PATIENT,
                          patient ->
                              patient
                                  .withRequired(true)
                                  .withValue(
                                      view.caller().worksSomewhere()
                                          ? null
                                          : PatientRepository.ME)))
          .findingEqual();

  static final Action<WaitlistEntry> LEAVE =
      Action.change(
          "leave",
          Message.of("booking.waitlist.form.leave"),
          "Takes the entry off the list, and gives up any offer that it holds.",
          (view, entry) ->
              entry.status() == WaitlistEntry.State.LEFT
                  ? new Verdict.Done(Messages.get("booking.waitlist.already-left"))
                  : Verdict.state(entry.isOpen(), Messages.get("booking.waitlist.offer-taken")));

  public static final ResourceType<WaitlistEntry> ENTRY =
      ResourceType.of(
              "waitlist-entry",
              WaitlistEntry.class,
              Paths.WAITLIST_ENTRY,
              "A patient's wish for a time that becomes free.")
          .titled(
              entry ->
                  Messages.get(
                      entry.replaces() == null
                          ? "booking.waitlist.title"
                          : "booking.waitlist.title-for-earlier",
                      entry.patient().name(),
                      entry.visitType().name()))
          .field(PATIENT, entry -> entry.patient().id().toString())
          .field(DOCTOR, entry -> Objects.toString(entry.doctorId(), Doctor.ANY))
          .field(VISIT_TYPE, entry -> entry.visitType().id().toString())
          .field(WaitFields.FROM, WaitlistEntry::from)
          .field(TO, WaitlistEntry::until)
          .field(WaitFields.EARLIEST, WaitlistEntry::earliestMinute)
          .field(WaitFields.LATEST, WaitlistEntry::latestMinute)
          .fieldFor(STATUS, (view, entry) -> entry.status(view.now()))
          .linkTo(
              new Relation(
                  "offer",
                  Message.of("booking.waitlist.link.offer"),
                  "The held booking that is offered. Confirm it to take it, or cancel it to go on"
                      + " waiting."),
              "booking",
              WaitlistEntry::offerId)
          .linkTo(BookingRelations.REPLACES, "booking", WaitlistEntry::replacesId)
          .linkTo(BookingRelations.PATIENT, "patient", entry -> entry.patient().id())
          .linkTo(Relation.DOCTOR, PlaceNames.DOCTOR, WaitlistEntry::doctorId)
          .linkTo(
              BookingRelations.VISIT_TYPE, PlaceNames.VISIT_TYPE, entry -> entry.visitType().id())
          .linkToPlace(Relation.UP, "patient", (view, entry) -> entry.patient().id())
          .link(
              Relation.COLLECTION.titled(Message.of("booking.waitlist.link.waitlist")),
              (view, entry) -> view.urls().local(Paths.WAITLIST))
          .action(LEAVE)
          .visibleTo((caller, entry) -> entry.patient().isVisibleTo(caller));

  public static final CollectionType<Root, WaitlistEntry> ALL =
      new CollectionType<>(
          ResourceType.of(
                  "waitlist",
                  Root.class,
                  Paths.WAITLIST,
                  "The waitlist entries that the caller may see, in the order in which they are"
                      + " served.")
              .titled(Message.of("booking.waitlist.title.waitlist"))
              .query(CLINIC, FOR_DOCTOR, FOR_PATIENT, STATUS.asOptional())
              .action(CREATE)
              .visibleTo((caller, root) -> true),
          ENTRY);

  private WaitlistApi() {}
}
