package dev.frontdesk.booking.patients;

import dev.frontdesk.booking.events.Actor;
import dev.frontdesk.booking.events.EventLog;
import dev.frontdesk.booking.events.EventType;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Merges and erases records, which reaches into everything that refers to a patient. */
@Singleton
final class RecordKeeping {
  private final Register register;
  private final EventLog events;
  private final Event<PatientsMerged> merged;
  private final Event<PatientErased> erased;

  RecordKeeping(
      Register register,
      EventLog events,
      Event<PatientsMerged> merged,
      Event<PatientErased> erased) {
    this.register = register;
    this.events = events;
    this.merged = merged;
    this.erased = erased;
  }

  void merge(Patient kept, Submission form, Caller caller) {
    Patient duplicate =
        register
            .named(caller, kept.clinicId(), form.get(Patients.DUPLICATE))
            .filter(Patient::inUse)
            .orElseThrow(
                () ->
                    form.refuse(
                        Patients.DUPLICATE,
                        "This clinic has no patient with this id or reference."));
    if (duplicate.id().equals(kept.id())) {
      throw form.refuse(
          Patients.DUPLICATE, "That is this very record, or has been merged into it already.");
    }
    register.lock(duplicate);
    UUID account = kept.accountId() == null ? duplicate.accountId() : kept.accountId();
    if (duplicate.accountId() != null && !duplicate.accountId().equals(account)) {
      throw form.refuse(
          Patients.DUPLICATE,
          "The two records are linked to different accounts, and one would lose its visits.");
    }
    PatientDetails details = kept.details().completedBy(duplicate.details());
    boolean own = kept.own() || duplicate.own();
    duplicate.giveWayTo(kept);
    // The duplicate must let go of its unique reference and account first.
    register.flush();
    kept.describe(details);
    kept.link(account, own);
    Actor actor = Actor.of(caller, kept.clinicId());
    merged.fire(new PatientsMerged(duplicate, kept, actor));
    events.reassign(duplicate.id(), kept.id());
    events.record(EventType.PATIENT_MERGED, kept.clinic(), duplicate.id(), actor);
    events.record(EventType.PATIENT_UPDATED, kept.clinic(), kept.id(), actor);
  }

  void erase(Patient patient, Caller caller) {
    Actor actor = Actor.of(caller, patient.clinicId());
    UUID account = patient.accountId();
    if (account != null && patient.own()) {
      events.forgetAccount(account, patient.clinic());
    }
    wipe(patient);
    erased.fire(new PatientErased(patient, actor));
    events.record(EventType.PATIENT_ERASED, patient.clinic(), patient.id(), actor);
  }

  private void wipe(Patient patient) {
    patient.erase();
    events.forgetActors(patient.id());
    register.list("mergedInto", patient.id()).forEach(this::wipe);
  }
}
