package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventLog;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Finds and adds patients. */
@ApplicationScoped
public class PatientRepository implements PanacheRepositoryBase<Patient, UUID> {
  /** Stands in a form for the calling account's own record. */
  public static final String ME = "me";

  private final IdGenerator ids;
  private final Sql sql;
  private final AdvisoryLocks locks;
  private final EventLog events;

  PatientRepository(IdGenerator ids, Sql sql, AdvisoryLocks locks, EventLog events) {
    this.ids = ids;
    this.sql = sql;
    this.locks = locks;
    this.events = events;
  }

  /** A patient by id, if the caller may see it. A merged record leads to the one that stayed. */
  public Optional<Patient> byId(Caller caller, String id) {
    return Values.asId(id)
        .flatMap(this::findByIdOptional)
        .map(this::afterMerges)
        .filter(patient -> patient.isVisibleTo(caller));
  }

  /** A patient of the clinic by id or else by reference, if the caller may see it. */
  public Optional<Patient> named(Caller caller, UUID clinic, String idOrReference) {
    return byId(caller, idOrReference)
        .filter(patient -> patient.clinicId().equals(clinic))
        .or(
            () ->
                byReference(clinic, idOrReference).filter(patient -> patient.isVisibleTo(caller)));
  }

  public Optional<Patient> byReference(UUID clinic, String reference) {
    // Release 0.1 could store both MÜLLER and müller, so the very spelling comes first.
    return find(
            "clinic.id = ?1 and reference is not null and fold_case(reference) = fold_case(?2)"
                + " order by case when reference = ?2 then 0 else 1 end, id",
            clinic,
            reference)
        .<Patient>firstResultOptional()
        .map(this::afterMerges);
  }

  public List<Patient> dependants(UUID account, UUID clinic) {
    return list("accountId = ?1 and clinic.id = ?2 and not own order by id", account, clinic);
  }

  /** An account's records at a clinic: its own and its dependants'. */
  List<Patient> linkedTo(UUID account, UUID clinic) {
    return list("accountId = ?1 and clinic.id = ?2 order by id", account, clinic);
  }

  /** The clinics at which an account has a record. */
  public List<UUID> clinicsOf(UUID account) {
    return sql.list(
        "select distinct clinic_id from patient where account_id = ?",
        row -> row.getObject(1, UUID.class),
        account);
  }

  public Optional<Patient> ownRecord(UUID account, UUID clinic) {
    return find("accountId = ?1 and clinic.id = ?2 and own", account, clinic).firstResultOptional();
  }

  /** The account's own record, made now if this is its first dealing with the clinic. */
  public Patient ownRecordOrNew(Caller caller, Clinic clinic) {
    lockAccount(caller.accountId());
    return ownRecord(caller.accountId(), clinic.id())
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
              patient.setEmailSource(EmailSource.ACCOUNT);
              return patient;
            });
  }

  public Patient add(Clinic clinic, PatientDetails details, Actor actor) {
    Patient patient = new Patient(ids.next(), clinic, details);
    persist(patient);
    events.record(EventType.PATIENT_CREATED, clinic, patient.id(), actor);
    return patient;
  }

  /**
   * Adds many. The events follow all the patients, so that each table's inserts go as one batch.
   */
  public void addAll(Clinic clinic, List<PatientDetails> people, Actor actor) {
    List<Patient> patients =
        people.stream().map(details -> new Patient(ids.next(), clinic, details)).toList();
    persist(patients);
    patients.forEach(
        patient -> events.record(EventType.PATIENT_CREATED, clinic, patient.id(), actor));
  }

  public void update(Patient patient, PatientDetails details, Actor actor) {
    if (!details.equals(patient.details())) {
      patient.describe(details);
      events.record(EventType.PATIENT_UPDATED, patient.clinic(), patient.id(), actor);
    }
  }

  /**
   * Takes turns on what is counted for, or unique to, one account. Take it after any doctor and
   * before any patient.
   */
  public void lockAccount(UUID account) {
    locks.take("account " + account);
  }

  /**
   * Locks a patient's time until the transaction ends. Starts over if the record was merged or
   * erased meanwhile.
   */
  public void lock(Patient patient) {
    flush();
    boolean inUse =
        sql.first(
                "select not erased and merged_into is null from patient where id = ? for no key"
                    + " update",
                row -> row.getBoolean(1),
                patient.id())
            .orElseThrow();
    if (inUse != patient.inUse()) {
      throw new Transactions.StartOver();
    }
  }

  public Patient afterMerges(Patient patient) {
    UUID next = patient.mergedInto();
    return next == null ? patient : afterMerges(findById(next));
  }
}
