package dev.frontdesk.booking.waitlist;

import dev.frontdesk.booking.bookings.BookingAllowance;
import dev.frontdesk.booking.contract.BookingConfig;
import dev.frontdesk.booking.contract.Refusals;
import dev.frontdesk.booking.events.Actor;
import dev.frontdesk.booking.patients.Patient;
import dev.frontdesk.booking.patients.Register;
import dev.frontdesk.booking.schedule.Clinic;
import dev.frontdesk.booking.schedule.Doctor;
import dev.frontdesk.booking.schedule.Roster;
import dev.frontdesk.booking.schedule.VisitType;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.Ids;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Turns a submitted form into an entry on the waitlist. */
@Singleton
final class Joining {
  private final Waitlist waitlist;
  private final Roster roster;
  private final Register register;
  private final BookingAllowance allowance;
  private final BookingConfig config;
  private final Ids ids;

  Joining(
      Waitlist waitlist,
      Roster roster,
      Register register,
      BookingAllowance allowance,
      BookingConfig config,
      Ids ids) {
    this.waitlist = waitlist;
    this.roster = roster;
    this.register = register;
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
    String doctorText = form.get(WaitlistEntries.DOCTOR);
    Doctor doctor =
        doctorText.equalsIgnoreCase(Doctor.ANY)
            ? null
            : roster
                .findDoctor(clinic.id(), doctorText)
                .filter(Doctor::active)
                .orElseThrow(
                    () ->
                        form.refuse(
                            WaitlistEntries.DOCTOR,
                            "This clinic has no doctor with this id or reference who takes"
                                + " bookings."));
    VisitType type =
        visitType(
            roster.offeredBy(
                clinic.id(), doctor == null ? roster.activeDoctors(clinic.id()) : List.of(doctor)),
            form);
    Actor actor = Actor.of(caller, clinic.id());
    Set<UUID> sharing = actor.staff() ? Set.of() : allowance.admit(caller, clinic);
    Patient patient = patient(caller, clinic, form);
    register.lock(patient);
    WaitlistEntry entry =
        new WaitlistEntry(
            ids.next(), patient, doctor == null ? null : doctor.id(), type, form, actor);
    if (entry.status(view.now()) == WaitlistEntry.State.EXPIRED) {
      throw form.refuse(WaitlistEntries.TO, "Give an end that is not in the past.");
    }
    List<WaitlistEntry> same = waitlist.openLike(entry);
    if (!same.isEmpty()) {
      return new Joined(same.get(0), false);
    }
    if (!actor.staff()
        && waitlist.openFor(sharing, clinic, view.now()) >= clinic.maxBookingsPerAccount()) {
      throw Refusals.BOOKING_LIMIT_REACHED.because(
          "This clinic allows one account or mailbox "
              + clinic.maxBookingsPerAccount()
              + " places on its waitlist. Leave one first.");
    }
    waitlist.join(entry, actor);
    return new Joined(entry, true);
  }

  private Clinic clinic(Caller caller, Submission form) {
    Optional<UUID> doctorId = Values.asId(form.get(WaitlistEntries.DOCTOR));
    Optional<UUID> named =
        form.find(WaitlistEntries.CLINIC)
            .or(() -> doctorId.flatMap(roster::findDoctor).map(Doctor::clinicId))
            .or(
                () ->
                    form.find(WaitlistEntries.PATIENT)
                        .flatMap(id -> register.byId(caller, id))
                        .map(Patient::clinicId))
            .or(() -> ClinicField.only(caller));
    if (named.isEmpty()) {
      List<Clinic> all = roster.clinics(2);
      if (all.size() == 1 && caller.mayBookAt(all.get(0).id())) {
        return all.get(0);
      }
      throw doctorId.isPresent()
          ? form.refuse(WaitlistEntries.DOCTOR, "There is no doctor with this id.")
          : form.refuse(WaitlistEntries.CLINIC, "Say which clinic this is for.");
    }
    return named
        .filter(caller::mayBookAt)
        .flatMap(roster::findClinic)
        .orElseThrow(
            () ->
                form.refuse(
                    WaitlistEntries.CLINIC, "There is no such clinic at which you can book."));
  }

  private static VisitType visitType(List<VisitType> offered, Submission form) {
    if (!form.has(WaitlistEntries.VISIT_TYPE) && offered.size() == 1) {
      return offered.get(0);
    }
    String text = form.get(WaitlistEntries.VISIT_TYPE);
    return VisitType.called(text, offered)
        .orElseThrow(
            () ->
                form.refuse(
                    WaitlistEntries.VISIT_TYPE,
                    "The doctor offers no visit type with this id or name."));
  }

  private Patient patient(Caller caller, Clinic clinic, Submission form) {
    String text =
        caller.worksFor(clinic.id())
            ? form.get(WaitlistEntries.PATIENT)
            : form.find(WaitlistEntries.PATIENT).orElse(Register.ME);
    if (caller.isAccount() && text.equalsIgnoreCase(Register.ME)) {
      return register.ownRecordOrNew(caller, clinic);
    }
    return register
        .named(caller, clinic.id(), text)
        .filter(Patient::inUse)
        .orElseThrow(
            () ->
                form.refuse(
                    WaitlistEntries.PATIENT,
                    "This clinic has no patient with this id or reference for whom you can book."));
  }
}
