package dev.frontdesk.booking.records.access;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ClinicDates;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.hypermedia.fields.DateRange;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.store.ListQuery;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/** The entries that fit a search, newest first. */
@Singleton
public final class AccessLogSearch {
  private final PatientRepository patients;
  private final ScheduleLookup schedule;
  private final AccessEntryRepository stored;

  AccessLogSearch(
      PatientRepository patients, ScheduleLookup schedule, AccessEntryRepository stored) {
    this.patients = patients;
    this.schedule = schedule;
    this.stored = stored;
  }

  /** A patient's own, and the exports since the oldest of the person's records was made. */
  public ListQuery<AccessEntry> of(Patient patient) {
    List<UUID> records =
        patients.withMerged(patient).stream()
            .map(Patient::id)
            .sorted(Comparator.comparing(UUID::toString))
            .toList();
    return newestFirst()
        .where(
            "e.patient.id in ? or (e.patient is null and e.clinic.id = ? and e.heldUpTo >= ?)",
            records,
            patient.clinicId(),
            records.get(0));
  }

  ListQuery<AccessEntry> of(Patient patient, Submission search) {
    return narrowed(of(patient), search, () -> List.of(patient.clinic()));
  }

  ListQuery<AccessEntry> administeredBy(Caller caller, Submission search) {
    Optional<Clinic> named = schedule.clinicIn(search, AccessLogApi.AT_CLINIC);
    if (named.isEmpty() && caller.runsEverything()) {
      return narrowed(newestFirst(), search, () -> schedule.clinics(Integer.MAX_VALUE));
    }
    List<UUID> clinics =
        named.map(clinic -> Set.of(clinic.id())).orElseGet(caller::clinics).stream()
            .filter(caller::administers)
            .toList();
    return narrowed(
        newestFirst().where("e.clinic.id in ?", clinics),
        search,
        () -> clinics.stream().flatMap(id -> schedule.findClinic(id).stream()).toList());
  }

  Optional<AccessEntry> find(UUID id, Caller caller) {
    return stored
        .findByIdOptional(id)
        .filter(
            entry ->
                AccessLogApi.ENTRY.visible().test(caller, entry) || mayHaveHeldOwn(entry, caller));
  }

  /** Whether it is an export of many that may have held one of the caller's records. */
  private boolean mayHaveHeldOwn(AccessEntry entry, Caller caller) {
    return caller.isAccount()
        && caller.reaches(entry.clinic().id())
        && patients.linkedTo(caller.accountId(), entry.clinic().id()).stream()
            .flatMap(own -> patients.withMerged(own).stream())
            .anyMatch(entry::mayHaveHeld);
  }

  private static ListQuery<AccessEntry> narrowed(
      ListQuery<AccessEntry> entries, Submission search, Supplier<List<Clinic>> clinics) {
    search
        .find(AccessLogApi.BY)
        .ifPresent(
            actor ->
                Values.asId(actor)
                    .ifPresentOrElse(
                        id -> entries.where("e.actorId = ? or e.clientId = ?", id.toString(), id),
                        () ->
                            entries.where(
                                ListQuery.containsInAnyCase("e.actorName") + " or e.username = ?",
                                actor,
                                actor)));
    search.find(AccessLogApi.WHAT).ifPresent(what -> entries.where("e.what = ?", what));
    if (search.has(AccessLogApi.FROM) || search.has(AccessLogApi.TO)) {
      ClinicDates dates = new ClinicDates(entries, clinics.get());
      dates.bound(
          "e.occurredAt >=",
          zone -> search.find(AccessLogApi.FROM, from -> DateRange.of(from).start(zone)));
      dates.bound(
          "e.occurredAt <", zone -> search.find(AccessLogApi.TO, to -> DateRange.of(to).end(zone)));
    }
    return entries;
  }

  private static ListQuery<AccessEntry> newestFirst() {
    return ListQuery.of(AccessEntry.class)
        .orderedBy("occurredAt", AccessEntry::occurredAt)
        .newestFirst();
  }
}
