package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventLog;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Merges and erases records, which reaches into everything that refers to a patient. */
@Singleton
final class PatientMerger {
  private final PatientRepository patients;
  private final EventLog events;
  private final AccountMailboxRepository mailboxes;
  private final PatientAddresses addresses;
  private final Event<PatientsMerged> merged;
  private final Event<PatientErased> erased;

  PatientMerger(
      PatientRepository patients,
      EventLog events,
      AccountMailboxRepository mailboxes,
      PatientAddresses addresses,
      Event<PatientsMerged> merged,
      Event<PatientErased> erased) {
    this.patients = patients;
    this.events = events;
    this.mailboxes = mailboxes;
    this.addresses = addresses;
    this.merged = merged;
    this.erased = erased;
  }

  void merge(Patient kept, Submission form, Caller caller) {
    Patient duplicate =
        patients
            .named(caller, kept.clinicId(), form.get(PatientApi.DUPLICATE))
            .filter(Patient::inUse)
            .orElseThrow(
                () ->
                    form.refuse(
                        PatientApi.DUPLICATE,
                        "This clinic has no patient with this id or reference."));
    if (duplicate.id().equals(kept.id())) {
      throw form.refuse(
          PatientApi.DUPLICATE, "That is this very record, or has been merged into it already.");
    }
    patients.lock(duplicate);
    UUID account = kept.accountId() == null ? duplicate.accountId() : kept.accountId();
    if (duplicate.accountId() != null && !duplicate.accountId().equals(account)) {
      throw form.refuse(
          PatientApi.DUPLICATE,
          "The two records are linked to different accounts, and one would lose its visits.");
    }
    PatientDetails details = kept.details().completedBy(duplicate.details());
    boolean own = kept.own() || duplicate.own();
    boolean blocked = kept.blocked() || duplicate.blocked();
    EmailSource source = duplicate.emailSource();
    duplicate.giveWayTo(kept);
    // The duplicate must let go of its unique reference and account first.
    patients.flush();
    kept.absorb(details, source);
    kept.link(account, own);
    kept.setBlocked(blocked);
    Actor actor = Actor.of(caller, kept.clinicId());
    merged.fire(new PatientsMerged(duplicate, kept, actor));
    events.reassign(duplicate.id(), kept.id());
    events.record(EventType.PATIENT_MERGED, kept.clinic(), duplicate.id(), actor);
    events.record(EventType.PATIENT_UPDATED, kept.clinic(), kept.id(), actor);
  }

  void erase(Patient patient, Caller caller) {
    Actor actor = Actor.of(caller, patient.clinicId());
    UUID account = patient.accountId();
    List<Patient> records = withMerged(patient).toList();
    UUID ownAccount = patient.own() ? account : formerAccount(records).orElse(null);
    records.forEach(Patient::erase);
    patients.flush();
    // Observers find the account's bookings by its events, so those are cleared last.
    erased.fire(
        new PatientErased(patient, actor, records.stream().map(Patient::id).toList(), ownAccount));
    records.forEach(record -> events.forgetActors(record.id(), ownAccount));
    if (ownAccount != null) {
      events.forgetAccount(ownAccount, patient.clinic());
      addresses.forgetTheAccounts(ownAccount, patient.clinicId(), actor);
      mailboxes.forget(ownAccount, patient.clinicId());
    }
    if (account != null) {
      mailboxes.forgetIfUnused(account, patient.clinicId());
    }
    events.record(EventType.PATIENT_ERASED, patient.clinic(), patient.id(), actor);
  }

  /** One that has got another record of its own is taken to be another person's. */
  private Optional<UUID> formerAccount(List<Patient> records) {
    return records.stream()
        .flatMap(record -> Stream.ofNullable(record.formerAccountId()))
        .filter(account -> patients.ownRecord(account, records.get(0).clinicId()).isEmpty())
        .findFirst();
  }

  private Stream<Patient> withMerged(Patient patient) {
    return Stream.concat(
        Stream.of(patient),
        patients.list("mergedInto", patient.id()).stream().flatMap(this::withMerged));
  }
}
