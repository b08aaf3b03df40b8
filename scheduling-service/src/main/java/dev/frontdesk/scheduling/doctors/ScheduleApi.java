package dev.frontdesk.scheduling.doctors;

import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.scheduling.clinics.ClinicApi;
import dev.frontdesk.scheduling.clinics.Paths;
import dev.frontdesk.scheduling.clinics.TimeOffApi;

/** A doctor's shifts and time off in one document. */
public final class ScheduleApi {
  private static final Relation SHIFTS =
      new Relation(
          "shifts",
          Message.of("scheduling.schedule.link.shifts"),
          "The doctor's shifts, oldest entry first. Always an array.");
  private static final Relation AFFECTED =
      new Relation(
          "affected-bookings",
          Message.of("scheduling.schedule.link.affected-bookings"),
          "The doctor's visits that a change to the schedule has stranded.");

  static final Action<Doctor> ADD_SHIFT =
      Action.of(
              "add-shift",
              Message.of("scheduling.schedule.form.add-shift"),
              "Adds working hours.",
              Action.Style.ADD,
              ShiftApi.FIELDS,
              Rule.staffOf(Doctor::clinicId))
          .yielding(ShiftApi.SHIFT.name())
          .fittedBy((view, doctor, draft) -> ShiftApi.offerTypes(draft, doctor));
  static final Action<Doctor> ADD_TIME_OFF =
      TimeOffApi.add(Message.of("scheduling.schedule.form.add-time-off"), Doctor::clinicId);

  public static final ResourceType<Doctor> SCHEDULE =
      ResourceType.of(
              "schedule",
              Doctor.class,
              Paths.SCHEDULE,
              "When a doctor works. Its id is the doctor's.")
          .titled(
              doctor -> Messages.get("scheduling.schedule.title.schedule", doctor.names().name()))
          .linkTo(Relation.DOCTOR, PlaceNames.DOCTOR, Doctor::id)
          .linkToPlace(Relation.UP, PlaceNames.DOCTOR, (view, doctor) -> doctor.id())
          .linkToPlace(
              AFFECTED,
              PlaceNames.AFFECTED_BOOKINGS,
              (view, doctor) ->
                  ClinicApi.readsAsStaff(view, doctor.clinicId()) ? doctor.id() : null)
          .linkToPlace(
              Relation.REBOOKING_PLAN,
              PlaceNames.REBOOKING_PLAN,
              (view, doctor) ->
                  ClinicApi.readsAsStaff(view, doctor.clinicId()) ? doctor.id() : null)
          .contains(SHIFTS, ShiftApi.SHIFT, (view, doctor) -> doctor.shifts())
          .contains(
              TimeOffApi.RELATION,
              TimeOffApi.TIME_OFF,
              (view, doctor) -> doctor.awayAfter(view.now()))
          .action(ADD_SHIFT)
          .action(ADD_TIME_OFF)
          .openToAnyone();

  private ScheduleApi() {}
}
