package dev.frontdesk.booking.records.patients;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventLog;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.support.rights.RightLost;
import dev.frontdesk.kit.caller.Caller;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;

/**
 * Links, unlinks and blocks the account behind a patient record. Every method needs the record
 * locked.
 */
@Singleton
final class AccountLinks {
  private final PatientRepository patients;
  private final PatientAddresses addresses;
  private final EventLog events;
  private final Event<PatientUnlinked> unlinked;

  AccountLinks(
      PatientRepository patients,
      PatientAddresses addresses,
      EventLog events,
      Event<PatientUnlinked> unlinked) {
    this.patients = patients;
    this.addresses = addresses;
    this.events = events;
    this.unlinked = unlinked;
  }

  /**
   * A record that joins a blocked account is blocked too, so that all of an account's records say
   * the same.
   */
  void link(Patient patient, Caller account, boolean asOwn) {
    patient.setBlocked(
        patients.linkedTo(account.accountId(), patient.clinicId()).stream()
            .anyMatch(Patient::blocked));
    patient.link(account.accountId(), asOwn);
    patient.setAccountUnverified(!account.profile().emailVerified());
    addresses.markIfAccountsAddress(patient, account);
  }

  void unlink(Patient patient, Actor actor) {
    UUID account = requireNonNull(patient.accountId());
    addresses.unconfirmAccountsAddress(patient);
    patient.unlink();
    unlinked.fire(new PatientUnlinked(patient, account));
    events.record(EventType.PATIENT_UNLINKED, patient.clinic(), patient.id(), actor);
  }

  void setBlocked(Patient patient, boolean blocked, Actor actor) {
    for (Patient each :
        patients.linkedTo(requireNonNull(patient.accountId()), patient.clinicId())) {
      if (each.blocked() != blocked) {
        each.setBlocked(blocked);
        events.record(
            blocked ? EventType.PATIENT_BLOCKED : EventType.PATIENT_UNBLOCKED,
            each.clinic(),
            each.id(),
            actor);
      }
    }
  }

  void endInvitation(@Observes RightLost lost) {
    patients.withInvitation(lost.thing()).ifPresent(Patient::endInvitation);
  }
}
