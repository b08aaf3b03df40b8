package dev.frontdesk.booking.records.patients;

import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.GuardedInsert;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** The table {@code patient}. Records are added and changed through {@link PatientRegister}. */
@ApplicationScoped
public class PatientRepository implements PanacheRepositoryBase<Patient, UUID> {
  /** Stands in a form for the calling account's own record. */
  public static final String ME = "me";

  private final Sql sql;
  private final AdvisoryLocks locks;

  PatientRepository(Sql sql, AdvisoryLocks locks) {
    this.sql = sql;
    this.locks = locks;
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
    // Release 0.1 could store both MÜLLER and müller, so the exact spelling comes first.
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
  public List<Patient> linkedTo(UUID account, UUID clinic) {
    return list("accountId = ?1 and clinic.id = ?2 order by id", account, clinic);
  }

  List<Patient> linkedWhileUnverified(UUID account) {
    return list("accountId = ?1 and linkedUnverified", account);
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

  /**
   * Locks an account, to protect its caps and what must be unique to it. Take it after any doctor
   * and before any patient.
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

  /** Has the rows refused unless the patient is as it was read, and can be locked at once. */
  public void requireUnchanged(Patient patient, GuardedInsert rows) {
    rows.require(
        "exists (select from patient where id = ? and version = ? for no key update skip locked)",
        patient.id(),
        patient.version());
  }

  /** As {@link #lock}, for many in one statement. Starts over if any is not in use. */
  public List<Patient> lockAll(Collection<UUID> ids) {
    flush();
    List<UUID> inUse =
        sql.list(
            "select id from patient where id = any (?) and not erased and merged_into is null order"
                + " by id for no key update",
            row -> row.getObject(1, UUID.class),
            (Object) ids.toArray(UUID[]::new));
    if (inUse.size() != ids.size()) {
      throw new Transactions.StartOver();
    }
    return getSession().findMultiple(Patient.class, inUse);
  }

  public Patient afterMerges(Patient patient) {
    UUID next = patient.mergedInto();
    return next == null ? patient : afterMerges(findById(next));
  }

  /**
   * The account's patients at clinics that it does not work for. As a subquery, this would keep the
   * list from using any index.
   */
  List<UUID> idsWhereNotStaff(Caller caller) {
    return sql.list(
        "select id from patient where account_id = ? and clinic_id <> all (?)",
        row -> row.getObject(1, UUID.class),
        caller.accountId(),
        caller.clinics().toArray(UUID[]::new));
  }

  /** The patient with its clinic loaded, for use after the transaction. */
  public Optional<Patient> withClinic(UUID id) {
    return find("from Patient p join fetch p.clinic where p.id = ?1", id).firstResultOptional();
  }

  Optional<Patient> withInvitation(UUID invitation) {
    return find("invitation", invitation).firstResultOptional();
  }

  /** The record, and all that were merged into it. */
  public List<Patient> withMerged(Patient patient) {
    return Stream.concat(
            Stream.of(patient),
            list("mergedInto", patient.id()).stream()
                .flatMap(duplicate -> withMerged(duplicate).stream()))
        .toList();
  }

  /** Ids rise with time, so no record that exists now has a higher one. */
  public UUID newestAt(UUID clinic) {
    return sql.first(
            "select id from patient where clinic_id = ? order by id desc limit 1",
            row -> row.getObject(1, UUID.class),
            clinic)
        .orElseThrow();
  }
}
