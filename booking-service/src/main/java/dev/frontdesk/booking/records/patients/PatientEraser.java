package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventLog;
import dev.frontdesk.booking.records.events.EventRepository;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.kit.caller.Caller;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Erases a person's details for good. Other features follow {@link PatientErased}. */
@Singleton
final class PatientEraser {
  private final PatientRepository patients;
  private final EventLog events;
  private final EventRepository history;
  private final AccountMailboxRepository mailboxes;
  private final PatientAddresses addresses;
  private final Event<PatientErased> erased;

  PatientEraser(
      PatientRepository patients,
      EventLog events,
      EventRepository history,
      AccountMailboxRepository mailboxes,
      PatientAddresses addresses,
      Event<PatientErased> erased) {
    this.patients = patients;
    this.events = events;
    this.history = history;
    this.mailboxes = mailboxes;
    this.addresses = addresses;
    this.erased = erased;
  }

  void erase(Patient patient, Caller caller) {
    Actor actor = Actor.of(caller, patient.clinicId());
    UUID account = patient.accountId();
    List<Patient> records = patients.withMerged(patient);
    UUID ownAccount = patient.own() ? account : formerAccount(records).orElse(null);
    records.forEach(Patient::erase);
    patients.flush();
    // Observers find the account's bookings by its events, so those are cleared last.
    erased.fire(
        new PatientErased(patient, actor, records.stream().map(Patient::id).toList(), ownAccount));
    records.forEach(record -> history.forgetActors(record.id(), ownAccount));
    if (ownAccount != null) {
      history.forgetAccount(ownAccount, patient.clinic());
      addresses.removeAccountsAddress(ownAccount, patient.clinicId(), actor);
      mailboxes.forget(ownAccount, patient.clinicId());
    }
    if (account != null) {
      mailboxes.forgetIfUnused(account, patient.clinicId());
    }
    events.record(EventType.PATIENT_ERASED, patient.clinic(), patient.id(), actor);
  }

  /**
   * The account that was once linked to these records. If it now has another record of its own, it
   * is assumed to belong to another person.
   */
  private Optional<UUID> formerAccount(List<Patient> records) {
    return records.stream()
        .flatMap(record -> Stream.ofNullable(record.formerAccountId()))
        .filter(account -> patients.ownRecord(account, records.get(0).clinicId()).isEmpty())
        .findFirst();
  }
}
