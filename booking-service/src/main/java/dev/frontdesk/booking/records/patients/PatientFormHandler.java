package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.Viewpoint;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;

/** Turns a submitted form into a new or changed record. */
@Singleton
final class PatientFormHandler {
  private final ScheduleLookup schedule;
  private final AccountLinks links;
  private final PatientAddresses addresses;
  private final PatientRegister register;

  PatientFormHandler(
      ScheduleLookup schedule,
      AccountLinks links,
      PatientAddresses addresses,
      PatientRegister register) {
    this.schedule = schedule;
    this.links = links;
    this.addresses = addresses;
    this.register = register;
  }

  /** Staff add a record of their clinic. Anyone else adds a dependant of their account. */
  Patient add(Viewpoint view, Submission form) {
    Caller caller = view.caller();
    boolean forClinic =
        !caller.isAccount()
            || (caller.worksSomewhere() && !form.find(PatientApi.DEPENDANT).orElse(false));
    Clinic clinic = clinic(form, caller, forClinic ? caller::worksFor : caller::reaches);
    Actor actor = Actor.of(caller, clinic.id());
    PatientDetails details =
        PatientDetails.of(PersonName.from(form), form).requireSound(null, today(view, clinic));
    String note = StaffNote.after(form, actor, null);
    ContactChoice contact = ContactChoice.of(form, clinic, null);
    Patient added =
        register.add(
            clinic,
            forClinic ? details : details.withReference(null),
            note,
            forClinic ? contact : contact.completedBy(ContactChoice.ofNewcomer(clinic)),
            actor);
    added.setReferenceSystem(form.orNull(PatientApi.REFERENCE_SYSTEM));
    if (!forClinic) {
      links.link(added, caller, false);
      addresses.givenBy(caller, added);
    }
    return added;
  }

  void update(Viewpoint view, Patient patient, Submission form) {
    Caller caller = view.caller();
    Actor actor = Actor.of(caller, patient.clinicId());
    PatientDetails stored = patient.details();
    PatientDetails details =
        PatientDetails.of(stored.names().updatedBy(form), form)
            .requireSound(stored, today(view, patient.clinic()));
    boolean newAddress = !patient.hasEmail(details.email());
    addresses.markIfAccountsAddress(patient, caller);
    register.update(
        patient,
        actor.staff() ? details : details.withReference(stored.reference()),
        StaffNote.after(form, actor, patient.note()),
        ContactChoice.of(form, patient.clinic(), patient),
        actor);
    if (newAddress) {
      addresses.givenBy(caller, patient);
    }
  }

  private Clinic clinic(Submission form, Caller caller, Predicate<UUID> allowed) {
    List<Clinic> all = schedule.clinics(2);
    if (!form.has(ClinicField.CLINIC)
        && ClinicField.only(caller).isEmpty()
        && all.size() == 1
        && allowed.test(all.get(0).id())) {
      return all.get(0);
    }
    return schedule.clinic(
        ClinicField.read(caller, form, allowed.and(id -> schedule.findClinic(id).isPresent())));
  }

  private static LocalDate today(Viewpoint view, Clinic clinic) {
    return LocalDate.ofInstant(view.now(), clinic.zone());
  }
}
