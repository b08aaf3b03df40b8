package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventLog;
import dev.frontdesk.booking.records.events.EventRepository;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.kit.caller.Caller;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Decides where a patient's mail goes. Every method needs a transaction. */
@Singleton
public final class PatientAddresses {
  private final PatientRepository patients;
  private final EventLog events;
  private final Event<AddressTyped> typed;
  private final Event<AddressConfirmed> confirmed;
  private final PatientRegister register;
  private final EventRepository history;

  PatientAddresses(
      PatientRepository patients,
      EventLog events,
      Event<AddressTyped> typed,
      Event<AddressConfirmed> confirmed,
      PatientRegister register,
      EventRepository history) {
    this.patients = patients;
    this.events = events;
    this.typed = typed;
    this.confirmed = confirmed;
    this.register = register;
    this.history = history;
  }

  /** Notes that the caller has just given the record its address. */
  void givenBy(Caller caller, Patient patient) {
    markIfAccountsAddress(patient, caller);
    if (patient.details().email() == null
        || patient.emailSource() == EmailSource.ACCOUNT
        || caller.worksFor(patient.clinicId())) {
      return;
    }
    boolean agreed =
        patients.linkedTo(caller.accountId(), patient.clinicId()).stream()
            .anyMatch(
                other ->
                    other.emailSource() == EmailSource.CONFIRMED
                        && other.hasEmail(patient.details().email()));
    patient.setEmailSource(agreed ? EmailSource.CONFIRMED : EmailSource.TYPED);
    if (!agreed && caller.profile().emailVerified()) {
      typed.fire(new AddressTyped(patient));
    }
  }

  void markIfAccountsAddress(Patient patient, Caller caller) {
    markIfAccountsAddress(patient, caller.is(patient.accountId()) ? caller.profile().email() : "");
  }

  /**
   * Marks the record's address as the account's own, if it is. Release 0.1 copied the account's
   * address into the records that it created, without storing the source.
   */
  private void markIfAccountsAddress(Patient patient, String accountAddress) {
    UUID account = patient.accountId();
    if (patient.hasEmail(accountAddress)
        || (patient.emailSource() == null
            && account != null
            && patient.own()
            && history.isAsMadeBy(patient.id(), account))) {
      patient.setEmailSource(EmailSource.ACCOUNT);
    }
  }

  /**
   * Stops mail to an address that came from an account which is being unlinked. The address may be
   * that account's own mailbox, which must get no more mail about this patient.
   */
  void unconfirmAccountsAddress(Patient patient) {
    markIfAccountsAddress(patient, "");
    if (patient.emailSource() != null && patient.emailSource() != EmailSource.CLINIC) {
      patient.setEmailSource(EmailSource.UNLINKED);
    }
  }

  /**
   * Removes an erased person's address from their dependants' records. The dependants' mail still
   * goes to the linked account.
   */
  void removeAccountsAddress(UUID account, UUID clinic, Actor actor) {
    patients.linkedTo(account, clinic).stream()
        .filter(dependant -> dependant.emailSource() == EmailSource.ACCOUNT)
        .forEach(
            dependant -> register.update(dependant, dependant.details().withEmail(null), actor));
  }

  /**
   * Sends the messages of an account's records to its proven address alone, if they were linked
   * while anyone might have held the account. That is done once for each record.
   */
  void reclaim(Caller owner) {
    for (Patient patient : patients.linkedWhileUnverified(owner.accountId())) {
      patient.setAccountUnverified(false);
      patient.setContact(patient.contact().withoutTexts());
      if (!patient.hasEmail(owner.profile().email())) {
        patient.setEmailSource(EmailSource.UNLINKED);
      }
      updated(patient);
    }
  }

  void confirm(Patient patient) {
    if (patient.emailUnconfirmed()) {
      patient.setEmailSource(EmailSource.CONFIRMED);
      confirmed.fire(new AddressConfirmed(patient));
      updated(patient);
    }
  }

  /**
   * The address to write to, if there is one. A record that has its account's address is brought up
   * to date.
   *
   * @param accountAddress the linked account's present address, which is verified
   */
  public Optional<String> recipient(Patient patient, @Nullable String accountAddress) {
    if (accountAddress != null) {
      followTheAccount(patient, accountAddress);
    }
    if (accountAddress != null
        && patient.emailUnconfirmed()
        && patient.emailSource() == EmailSource.TYPED) {
      typed.fire(new AddressTyped(patient));
    }
    return patient.mailAddress(accountAddress);
  }

  /** Shows on the record whether its last mail was refused for good. */
  public void noteOutcome(Patient patient, boolean refused) {
    if (patient.inUse() && patient.mailRefused() != refused) {
      patient.setMailRefused(refused);
      updated(patient);
    }
  }

  /** Shows on the record why its last text was given up, or with null that it was sent. */
  public void noteText(Patient patient, @Nullable TextFailure failure) {
    if (patient.inUse() && patient.textFailure() != failure) {
      patient.setTextFailure(failure);
      updated(patient);
    }
  }

  private void followTheAccount(Patient patient, String address) {
    markIfAccountsAddress(patient, address);
    if (patient.emailSource() == EmailSource.ACCOUNT
        && patient.details().email() != null
        && !patient.hasEmail(address)) {
      register.update(patient, patient.details().withEmail(address), Actor.SYSTEM);
      patient.setEmailSource(EmailSource.ACCOUNT);
    }
  }

  private void updated(Patient patient) {
    events.record(EventType.PATIENT_UPDATED, patient.clinic(), patient.id(), Actor.SYSTEM);
  }
}
