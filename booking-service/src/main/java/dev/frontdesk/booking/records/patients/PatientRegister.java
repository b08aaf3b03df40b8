package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventLog;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Adds and changes patient records, each with its event. Needs a transaction. */
@Singleton
public final class PatientRegister {
  private final PatientRepository patients;
  private final EventLog events;
  private final IdGenerator ids;

  PatientRegister(PatientRepository patients, EventLog events, IdGenerator ids) {
    this.patients = patients;
    this.events = events;
    this.ids = ids;
  }

  /** The account's own record, made now if this is its first dealing with the clinic. */
  public Patient ownRecordOrNew(Caller caller, Clinic clinic) {
    patients.lockAccount(caller.accountId());
    return patients
        .ownRecord(caller.accountId(), clinic.id())
        .orElseGet(
            () -> {
              String email = caller.profile().email();
              Patient patient =
                  add(
                      clinic,
                      new PatientDetails(
                          PersonName.whole(caller.profile().name()),
                          null,
                          email.isEmpty() ? null : email,
                          null,
                          null),
                      Actor.of(caller, clinic.id()));
              patient.link(caller.accountId(), true);
              patient.setContact(ContactChoice.ofNewcomer(clinic));
              patient.setAccountUnverified(!caller.profile().emailVerified());
              patient.setEmailSource(EmailSource.ACCOUNT);
              return patient;
            });
  }

  public Patient add(Clinic clinic, PatientDetails details, Actor actor) {
    return add(clinic, details, null, ContactChoice.USUAL, actor);
  }

  Patient add(
      Clinic clinic,
      PatientDetails details,
      @Nullable String note,
      ContactChoice contact,
      Actor actor) {
    Patient patient = newPatient(ids.next(), clinic, new PatientEntry(details, contact, note));
    patients.persist(patient);
    events.record(EventType.PATIENT_CREATED, clinic, patient.id(), actor);
    return patient;
  }

  /**
   * Adds many. The events follow all the patients, so that each table's inserts go as one batch.
   */
  public void addAll(Clinic clinic, Map<UUID, PatientEntry> byId, Actor actor) {
    List<Patient> added =
        byId.entrySet().stream()
            .map(each -> newPatient(each.getKey(), clinic, each.getValue()))
            .toList();
    patients.persist(added);
    added.forEach(patient -> events.record(EventType.PATIENT_CREATED, clinic, patient.id(), actor));
  }

  /** Gives the record's empty fields the entry's values. */
  public void fillBlanks(Patient patient, PatientEntry entry, Actor actor) {
    ContactChoice stored = patient.contact();
    update(
        patient,
        patient.details().completedBy(entry.details()),
        patient.note() == null ? entry.note() : patient.note(),
        stored.completedBy(new ContactChoice(stored.contactBy(), entry.contact().language())),
        actor);
  }

  public void update(Patient patient, PatientDetails details, Actor actor) {
    update(patient, details, patient.note(), patient.contact(), actor);
  }

  void update(
      Patient patient,
      PatientDetails details,
      @Nullable String note,
      ContactChoice contact,
      Actor actor) {
    if (!details.equals(patient.details())
        || !Objects.equals(note, patient.note())
        || !contact.equals(patient.contact())) {
      patient.describe(details);
      patient.setContact(contact);
      patient.setNote(note);
      events.record(EventType.PATIENT_UPDATED, patient.clinic(), patient.id(), actor);
    }
  }

  private static Patient newPatient(UUID id, Clinic clinic, PatientEntry entry) {
    Patient patient = new Patient(id, clinic, entry.details());
    patient.setNote(entry.note());
    patient.setContact(entry.contact());
    return patient;
  }
}
