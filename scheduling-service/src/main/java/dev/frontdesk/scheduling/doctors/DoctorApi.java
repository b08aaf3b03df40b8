package dev.frontdesk.scheduling.doctors;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Audience;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.scheduling.clinics.Clinic;
import dev.frontdesk.scheduling.clinics.ClinicApi;
import dev.frontdesk.scheduling.clinics.Paths;
import dev.frontdesk.scheduling.clinics.VisitTypeApi;
import java.util.List;
import java.util.UUID;

/** The resource types, fields and forms of doctors. */
public final class DoctorApi {
  public static final Field<String> REFERENCE =
      Field.optional(
          "reference",
          Message.of("scheduling.doctor.field.reference"),
          Values.text(100)
              .check(
                  text -> !text.equalsIgnoreCase("any"),
                  Message.of("scheduling.doctor.reference-is-any")),
          "The clinic's own short name for the doctor. Unique there, in any letter case.");
  static final Field<String> SPECIALTY =
      Field.optional(
          "specialty",
          Message.of("scheduling.doctor.field.specialty"),
          Values.text(200),
          "What the doctor practises.");
  static final Field<Integer> SLOT_MINUTES =
      Field.optional(
              "slotMinutes",
              Message.of("scheduling.doctor.field.slotMinutes"),
              Values.number(1, Times.MINUTES_A_DAY),
              "The grid of starts, counted from the start of each working period.")
          .byDefault(15);
  static final Field<List<UUID>> VISIT_TYPES =
      Field.optional(
          "visitTypes",
          Message.of("scheduling.doctor.field.visitTypes"),
          Values.listOf(Values.id()),
          "The ids of the visit types that the doctor offers. None means all.");
  public static final Field<UUID> ACCOUNT =
      Field.optional(
          "account",
          Message.of("scheduling.doctor.field.account"),
          Values.id(),
          "The id of the staff account whose own day this is. Unique in the clinic. It gives no"
              + " rights, and only staff see it.");
  static final Field<Integer> MAX_PER_DAY =
      Field.optional(
          "maxPerDay",
          Message.of("scheduling.doctor.field.maxPerDay"),
          Values.number(1, 1000),
          "How many visits the doctor takes on one date of the clinic. A group counts once.");
  static final Field<UUID> AT_CLINIC =
      Field.optional(
          "clinic",
          Message.of("scheduling.doctor.field.clinic"),
          Values.id(),
          "Only the doctors of this clinic.");

  private static final List<Field<?>> FIELDS =
      List.of(
          PersonName.NAME,
          PersonName.FIRST_NAME,
          PersonName.LAST_NAME,
          REFERENCE,
          SPECIALTY,
          SLOT_MINUTES,
          VISIT_TYPES,
          ACCOUNT,
          MAX_PER_DAY);
  private static final Rule<Doctor> ADMIN = Rule.adminOf(Doctor::clinicId);
  private static final Relation SCHEDULE =
      new Relation(
          "schedule",
          Message.of("scheduling.doctor.link.schedule"),
          "The doctor's shifts and time off.");

  static final Action<Clinic> CREATE =
      Action.create(
              Message.of("scheduling.doctor.form.create"),
              PlaceNames.DOCTOR,
              FIELDS,
              Rule.adminOf(Clinic::id))
          .fittedBy((view, clinic, draft) -> VisitTypeApi.offerIn(draft, VISIT_TYPES, clinic));
  static final Action<Doctor> UPDATE =
      Action.update(Message.of("scheduling.doctor.form.update"), FIELDS, ADMIN)
          .fittedBy(
              (view, doctor, draft) -> VisitTypeApi.offerIn(draft, VISIT_TYPES, doctor.clinic()));
  static final Action<Doctor> DEACTIVATE =
      Action.change(
          "deactivate",
          Message.of("scheduling.doctor.form.deactivate"),
          "Stops new bookings. Upcoming visits are flagged, never cancelled.",
          ADMIN.and(
              (view, doctor) ->
                  Verdict.unlessDone(
                      !doctor.active(), Messages.get("scheduling.doctor.doctor-not-active"))));
  static final Action<Doctor> ACTIVATE =
      Action.change(
          "activate",
          Message.of("scheduling.doctor.form.activate"),
          "Lets the doctor be booked again.",
          ADMIN.and(
              (view, doctor) ->
                  Verdict.unlessDone(
                      doctor.active(), Messages.get("scheduling.doctor.doctor-active"))));

  public static final ResourceType<Doctor> DOCTOR =
      ResourceType.of(
              PlaceNames.DOCTOR,
              Doctor.class,
              Paths.DOCTOR,
              "Someone who sees patients at one clinic.")
          .titled(doctor -> doctor.names().name())
          .names(Doctor::names)
          .field(REFERENCE, Doctor::reference)
          .field(SPECIALTY, Doctor::specialty)
          .field(SLOT_MINUTES, Doctor::slotMinutes)
          .field(VISIT_TYPES, Doctor::visitTypes)
          .fieldFor(
              ACCOUNT,
              (view, doctor) ->
                  view.caller().worksFor(doctor.clinicId()) ? doctor.accountId() : null)
          .field(MAX_PER_DAY, Doctor::maxPerDay)
          .field(VisitTypeApi.ACTIVE, Doctor::active)
          .linkTo(Relation.CLINIC, PlaceNames.CLINIC, Doctor::clinicId)
          .linkTo(SCHEDULE, "schedule", Doctor::id)
          .link(
              HoursApi.RELATION,
              (view, doctor) -> view.urls().local(Paths.HOURS, doctor.id()) + "{?date}")
          .linkToPlace(ClinicApi.SLOTS, PlaceNames.DOCTOR_SLOTS, (view, doctor) -> doctor.id())
          .link(
              Relation.START_BOOKING,
              DoctorApi::bookable,
              (view, doctor) ->
                  view.urls().place(PlaceNames.BOOK_WITH_DOCTOR, doctor.id()).orElse(null))
          .linkToPlace(
              Relation.BOOKINGS,
              PlaceNames.DOCTOR_BOOKINGS,
              (view, doctor) -> Audience.SIGNED_IN.includes(view.caller()) ? doctor.id() : null)
          .linkToPlace(
              Relation.CALENDAR_SUBSCRIPTIONS,
              PlaceNames.DOCTOR_CALENDARS,
              (view, doctor) ->
                  ClinicApi.readsAsStaff(view, doctor.clinicId()) ? doctor.id() : null)
          .linkToPlace(Relation.UP, PlaceNames.CLINIC, (view, doctor) -> doctor.clinicId())
          .link(
              Relation.COLLECTION.titled(Message.of("scheduling.doctor.link.doctors")),
              (view, doctor) -> view.urls().local(Paths.CLINIC_DOCTORS, doctor.clinicId()))
          .action(UPDATE)
          .action(DEACTIVATE)
          .action(ACTIVATE)
          .openToAnyone();

  public static final CollectionType<Root, Doctor> ALL =
      new CollectionType<>(
          ResourceType.of(
                  "doctors",
                  Root.class,
                  Paths.DOCTORS,
                  "The doctors of all clinics, oldest entry first.")
              .titled(Message.of("scheduling.doctor.title.all"))
              .query(ClinicApi.Q, AT_CLINIC, CollectionType.IDS)
              .openToAnyone(),
          DOCTOR);

  public static final CollectionType<Clinic, Doctor> OF_CLINIC =
      new CollectionType<>(
          ResourceType.of(
                  "clinic-doctors",
                  Clinic.class,
                  Paths.CLINIC_DOCTORS,
                  "One clinic's doctors, oldest entry first.")
              .titled(clinic -> Messages.get("scheduling.doctor.title.doctors", clinic.name()))
              .query(ClinicApi.Q)
              .linkToPlace(Relation.UP, PlaceNames.CLINIC, (view, clinic) -> clinic.id())
              .action(CREATE)
              .openToAnyone(),
          DOCTOR);

  private DoctorApi() {}

  private static Verdict bookable(Viewpoint view, Doctor doctor) {
    return view.caller().mayBookAt(doctor.clinicId())
        ? Verdict.state(doctor.active(), Messages.get("scheduling.doctor.doctor-takes-no-bookings"))
        : new Verdict.Forbidden(Messages.get("scheduling.doctor.token-for-another-clinic"));
  }
}
