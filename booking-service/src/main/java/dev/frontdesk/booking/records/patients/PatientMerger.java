package dev.frontdesk.booking.records.patients;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventLog;
import dev.frontdesk.booking.records.events.EventRepository;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Merges a duplicate record into the one that stays. Other features follow {@link PatientsMerged}.
 */
@Singleton
final class PatientMerger {
  private final PatientRepository patients;
  private final EventLog events;
  private final Event<PatientsMerged> merged;
  private final EventRepository history;

  PatientMerger(
      PatientRepository patients,
      EventLog events,
      Event<PatientsMerged> merged,
      EventRepository history) {
    this.patients = patients;
    this.events = events;
    this.merged = merged;
    this.history = history;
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
                        Messages.get("booking.patient-merger.unknown-duplicate")));
    if (duplicate.id().equals(kept.id())) {
      throw form.refuse(PatientApi.DUPLICATE, Messages.get("booking.patient-merger.same-record"));
    }
    patients.lock(duplicate);
    UUID account = kept.accountId() == null ? duplicate.accountId() : kept.accountId();
    if (duplicate.accountId() != null && !duplicate.accountId().equals(account)) {
      throw form.refuse(
          PatientApi.DUPLICATE, Messages.get("booking.patient-merger.different-accounts"));
    }
    PatientDetails details = kept.details().completedBy(duplicate.details());
    String note =
        Stream.of(kept, duplicate)
            .flatMap(each -> Stream.ofNullable(each.note()))
            .distinct()
            .collect(joining("\n"));
    if (note.codePointCount(0, note.length()) > StaffNote.LONGEST) {
      throw form.refuse(
          PatientApi.DUPLICATE,
          Messages.get("booking.patient-merger.notes-too-long", StaffNote.LONGEST));
    }
    boolean own = kept.own() || duplicate.own();
    boolean unverified = kept.accountUnverified() || duplicate.accountUnverified();
    boolean blocked = kept.blocked() || duplicate.blocked();
    EmailSource source = duplicate.emailSource();
    String system = (kept.details().reference() == null ? duplicate : kept).referenceSystem();
    ContactChoice contact = kept.contact().completedBy(duplicate.contact());
    duplicate.giveWayTo(kept);
    // The duplicate must let go of its unique reference and account first.
    patients.flush();
    kept.absorb(details, source);
    kept.setReferenceSystem(system);
    kept.link(account, own);
    kept.setBlocked(blocked);
    kept.setContact(contact);
    kept.setAccountUnverified(unverified);
    kept.setNote(note.isEmpty() ? null : note);
    Actor actor = Actor.of(caller, kept.clinicId());
    merged.fire(new PatientsMerged(duplicate, kept, actor));
    history.reassign(duplicate.id(), kept.id());
    events.record(EventType.PATIENT_MERGED, kept.clinic(), duplicate.id(), actor);
    events.record(EventType.PATIENT_UPDATED, kept.clinic(), kept.id(), actor);
  }
}
