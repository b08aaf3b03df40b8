package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.records.patients.StaffNote;
import dev.frontdesk.booking.schedule.availability.SlotObstacle;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.Viewpoint;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Changes a visit's details, note, length and type. Needs a transaction, and the booking opened.
 */
@Singleton
final class VisitEditService {
  private final ScheduleLookup schedule;
  private final Diary diary;
  private final VisitResizer resizer;
  private final StrandedVisitFlagger flagger;
  private final BookingEventLog log;
  private final PatientRepository patients;
  private final SharingReviewer sharing;

  VisitEditService(
      ScheduleLookup schedule,
      Diary diary,
      VisitResizer resizer,
      StrandedVisitFlagger flagger,
      BookingEventLog log,
      PatientRepository patients,
      SharingReviewer sharing) {
    this.schedule = schedule;
    this.diary = diary;
    this.resizer = resizer;
    this.flagger = flagger;
    this.log = log;
    this.patients = patients;
    this.sharing = sharing;
  }

  /**
   * Applies an update form.
   *
   * @param override as the caller sent it. The form would fall back on how the visit was booked
   */
  void edit(Booking booking, Submission form, boolean override, Viewpoint view) {
    Actor actor = Actor.of(view.caller(), booking.clinicId());
    // An erasure that runs meanwhile either clears this text too, or makes this start over.
    patients.lock(booking.patient());
    VisitType type = type(booking, form, actor);
    boolean retyped = !type.id().equals(booking.visitType().id());
    VisitLength usual = retyped ? type.visit() : booking.visit();
    VisitLength length = form.find(VisitEditApi.MINUTES).map(usual::lasting).orElse(usual);
    String note = StaffNote.after(form, actor, booking.note());
    if (!retyped && length.equals(booking.visit())) {
      describe(booking, type, form, note, actor);
      return;
    }
    Field<?> asked =
        form.has(VisitEditApi.MINUTES) ? VisitEditApi.MINUTES : VisitEditApi.VISIT_TYPE;
    requireStaff(actor, asked);
    if (!VisitEditApi.canBeResized(booking)) {
      throw Problems.NOT_AVAILABLE.at(
          asked.name(),
          booking.sharing().isSeat()
              ? Messages.get("booking.visit.seat-follows-group")
              : BookingTransition.reason(booking, booking.status()));
    }
    if (retyped && type.isGroup() && booking.sharing().squeezedIn()) {
      throw form.refuse(VisitEditApi.VISIT_TYPE, Messages.get("booking.squeeze-in.not-for-groups"));
    }
    Timetable timetable = schedule.lockUnderSameClocks(booking.doctor());
    VisitResizer.Fit fit = resizer.fit(booking, type, length, timetable);
    requireFree(fit, asked);
    boolean runsOver =
        booking.fits(timetable, booking.visitType(), booking.time())
            && !booking.fits(timetable, type, length.at(booking.start()));
    boolean overLimit = retyped && resizer.isAtDailyLimit(booking, type, timetable);
    // A visit that has begun takes as long as it takes.

    if ((runsOver || overLimit)
        && booking.start().isAfter(view.now())
        && BookingSource.overridden(override, view.caller(), booking.clinic())
            != WaivedRules.OVERRIDE) {
      throw overLimit
          ? BookingProblems.SLOT_TAKEN.at(asked.name(), SlotObstacle.DAY_FULL.reason())
          : BookingProblems.SLOT_NOT_BOOKABLE.at(
              asked.name(),
              booking.fits(timetable, booking.visitType(), length.at(booking.start()))
                  ? SlotObstacle.OTHER_TYPES.reason()
                  : Messages.get("booking.visit.would-run-over"));
    }
    Optional<Booking> replacement = Optional.ofNullable(booking.replacement());
    replacement.ifPresent(diary::turnDown);
    describe(booking, type, form, note, actor);
    resizer.resize(booking, fit, actor);
    sharing.openToOthers(booking);
    if (runsOver || (overLimit && override)) {
      booking.allowOutside(timetable);
    }
    flagger.review(booking, timetable);
    replacement.ifPresent(diary::offerTimeOf);
  }

  private void describe(
      Booking booking, VisitType type, Submission form, @Nullable String note, Actor actor) {
    if (booking.describe(type, BookingDetails.read(form), note)) {
      log.record(EventType.BOOKING_UPDATED, booking, actor);
    }
  }

  /** The visit's own type stays valid also after the doctor has stopped offering it. */
  private VisitType type(Booking booking, Submission form, Actor actor) {
    String name = form.orNull(VisitEditApi.VISIT_TYPE);
    if (name == null || booking.visitType().isCalled(name)) {
      return booking.visitType();
    }
    requireStaff(actor, VisitEditApi.VISIT_TYPE);
    return VisitType.called(name, schedule.offeredBy(booking.clinicId(), List.of(booking.doctor())))
        .orElseThrow(
            () ->
                form.refuse(
                    VisitEditApi.VISIT_TYPE, Messages.get("booking.resolver.unknown-visit-type")));
  }

  private static void requireFree(VisitResizer.Fit fit, Field<?> asked) {
    Clash clash = fit.clash();
    if (clash != null) {
      throw switch (clash) {
        case DOCTOR, SEAT ->
            BookingProblems.SLOT_TAKEN.at(
                asked.name(), Messages.get("booking.visit.would-overlap-doctor"));
        case ROOM -> BookingProblems.SLOT_TAKEN.at(asked.name(), SlotObstacle.NO_ROOM.reason());
        case PATIENT ->
            BookingProblems.PATIENT_BUSY.at(
                asked.name(), Messages.get("booking.visit.would-overlap-patient"));
      };
    }
  }

  private static void requireStaff(Actor actor, Field<?> field) {
    if (!actor.staff()) {
      throw Problems.FORBIDDEN.at(field.name(), Messages.get("booking.shared.field-is-for-staff"));
    }
  }
}
