package dev.frontdesk.booking.channels.waitlist;

import dev.frontdesk.booking.diary.bookings.BookingAllowance;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.booking.support.contract.BookingConfig;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Turns a submitted form into an entry on the waitlist. */
@Singleton
final class WaitlistJoiner {
  private final Waitlist waitlist;
  private final ScheduleLookup schedule;
  private final PatientRepository patients;
  private final BookingAllowance allowance;
  private final BookingConfig config;
  private final IdGenerator ids;

  WaitlistJoiner(
      Waitlist waitlist,
      ScheduleLookup schedule,
      PatientRepository patients,
      BookingAllowance allowance,
      BookingConfig config,
      IdGenerator ids) {
    this.waitlist = waitlist;
    this.schedule = schedule;
    this.patients = patients;
    this.allowance = allowance;
    this.config = config;
    this.ids = ids;
  }

  /**
   * What came of it.
   *
   * @param made false if the patient was waiting with these wishes already
   */
  record Joined(WaitlistEntry entry, boolean made) {}

  Joined join(Viewpoint view, Submission form) {
    Caller caller = view.caller();
    config.requireVerified(caller);
    Clinic clinic = clinic(caller, form);
    String doctorText = form.get(WaitlistApi.DOCTOR);
    Doctor doctor =
        doctorText.equalsIgnoreCase(Doctor.ANY)
            ? null
            : schedule
                .findDoctor(clinic.id(), doctorText)
                .filter(Doctor::active)
                .orElseThrow(
                    () ->
                        form.refuse(
                            WaitlistApi.DOCTOR,
                            "This clinic has no doctor with this id or reference who takes"
                                + " bookings."));
    VisitType type =
        visitType(
            schedule.offeredBy(
                clinic.id(),
                doctor == null ? schedule.activeDoctors(clinic.id()) : List.of(doctor)),
            form);
    Actor actor = Actor.of(caller, clinic.id());
    Set<UUID> sharing = actor.staff() ? Set.of() : allowance.admit(caller, clinic);
    Patient patient = patient(caller, clinic, form);
    patients.lock(patient);
    WaitlistEntry entry =
        new WaitlistEntry(
            ids.next(), patient, doctor == null ? null : doctor.id(), type, form, actor);
    if (entry.status(view.now()) == WaitlistEntry.State.EXPIRED) {
      throw form.refuse(WaitlistApi.TO, "Give an end that is not in the past.");
    }
    List<WaitlistEntry> same = waitlist.openLike(entry);
    if (!same.isEmpty()) {
      return new Joined(same.get(0), false);
    }
    if (!actor.staff()
        && waitlist.openFor(sharing, clinic, view.now()) >= clinic.maxBookingsPerAccount()) {
      throw BookingProblems.BOOKING_LIMIT_REACHED.because(
          "This clinic allows one account or mailbox "
              + clinic.maxBookingsPerAccount()
              + " places on its waitlist. Leave one first.");
    }
    waitlist.join(entry, actor);
    return new Joined(entry, true);
  }

  private Clinic clinic(Caller caller, Submission form) {
    Optional<UUID> doctorId = Values.asId(form.get(WaitlistApi.DOCTOR));
    Optional<UUID> named =
        form.find(WaitlistApi.CLINIC)
            .or(() -> doctorId.flatMap(schedule::findDoctor).map(Doctor::clinicId))
            .or(
                () ->
                    form.find(WaitlistApi.PATIENT)
                        .flatMap(id -> patients.byId(caller, id))
                        .map(Patient::clinicId))
            .or(() -> ClinicField.only(caller));
    if (named.isEmpty()) {
      List<Clinic> all = schedule.clinics(2);
      if (all.size() == 1 && caller.mayBookAt(all.get(0).id())) {
        return all.get(0);
      }
      throw doctorId.isPresent()
          ? form.refuse(WaitlistApi.DOCTOR, "There is no doctor with this id.")
          : form.refuse(WaitlistApi.CLINIC, "Say which clinic this is for.");
    }
    return named
        .filter(caller::mayBookAt)
        .flatMap(schedule::findClinic)
        .orElseThrow(
            () ->
                form.refuse(WaitlistApi.CLINIC, "There is no such clinic at which you can book."));
  }

  private static VisitType visitType(List<VisitType> offered, Submission form) {
    if (!form.has(WaitlistApi.VISIT_TYPE) && offered.size() == 1) {
      return offered.get(0);
    }
    String text = form.get(WaitlistApi.VISIT_TYPE);
    return VisitType.called(text, offered)
        .orElseThrow(
            () ->
                form.refuse(
                    WaitlistApi.VISIT_TYPE,
                    "The doctor offers no visit type with this id or name."));
  }

  private Patient patient(Caller caller, Clinic clinic, Submission form) {
    String text =
        caller.worksFor(clinic.id())
            ? form.get(WaitlistApi.PATIENT)
            : form.find(WaitlistApi.PATIENT).orElse(PatientRepository.ME);
    if (caller.isAccount() && text.equalsIgnoreCase(PatientRepository.ME)) {
      return patients.ownRecordOrNew(caller, clinic);
    }
    return patients
        .named(caller, clinic.id(), text)
        .filter(Patient::inUse)
        .orElseThrow(
            () ->
                form.refuse(
                    WaitlistApi.PATIENT,
                    "This clinic has no patient with this id or reference for whom you can book."));
  }
}
