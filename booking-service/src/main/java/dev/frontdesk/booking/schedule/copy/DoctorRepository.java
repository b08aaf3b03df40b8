package dev.frontdesk.booking.schedule.copy;

import dev.frontdesk.kit.store.GuardedInsert;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;

/** The table {@code doctor}: this service's copy of scheduling's doctors. */
@ApplicationScoped
class DoctorRepository implements PanacheRepositoryBase<Doctor, UUID> {

  /** A timetable as JSON, and the version of the doctor's row that it belongs to. */
  record StoredTimetable(long version, String json) {}

  private final Sql sql;
  private final StatelessSession detached;

  DoctorRepository(Sql sql, StatelessSession detached) {
    this.sql = sql;
    this.detached = detached;
  }

  /** Copies that no session manages, oldest first. */
  List<Doctor> detachedOf(UUID clinic) {
    return detached
        .createSelectionQuery("from Doctor where clinicId = :clinic order by id", Doctor.class)
        .setParameter("clinic", clinic)
        .getResultList();
  }

  /**
   * Release 0.1 could store both ÖZ and öz, so an active doctor and the exact spelling come first.
   */
  Optional<Doctor> byReference(UUID clinic, String reference) {
    return find(
            "clinicId = ?1 and fold_case(reference) = fold_case(?2) order by active desc, case when"
                + " reference = ?2 then 0 else 1 end, id",
            clinic,
            reference)
        .firstResultOptional();
  }

  List<Doctor> byReferenceAtAnyClinic(String reference) {
    return list("fold_case(reference) = fold_case(?1)", reference);
  }

  Doctor store(Doctor doctor) {
    return getSession().merge(doctor);
  }

  Optional<UUID> clinicOf(UUID doctor) {
    return sql.first(
        "select clinic_id from doctor where id = ?", row -> row.getObject(1, UUID.class), doctor);
  }

  /** In the order in which doctors must be locked. */
  List<UUID> idsAt(UUID clinic) {
    return sql
        .list(
            "select id from doctor where clinic_id = ?",
            row -> row.getObject(1, UUID.class),
            clinic)
        .stream()
        .sorted()
        .toList();
  }

  /**
   * Locks the doctor's row until the transaction ends, and gives its version.
   *
   * <p>Rooms tie doctors together, so at a clinic that has any, one lock on all of its rooms is
   * taken first. Its holder may then lock the doctors in any order.
   */
  long lock(UUID doctor) {
    return sql.first(
            """
            select position from doctor d
            where id = ? and (select case when c.rooms is null then true
                                else pg_advisory_xact_lock(hashtextextended('rooms of ' || c.id, 0)) is not null end
                              from clinic c where c.id = d.clinic_id)
            for no key update
            """,
            row -> row.getLong(1),
            doctor)
        .orElseThrow();
  }

  /** It does not wait for the doctor's lock, and so needs none on the rooms. */
  void requireUnchanged(Doctor doctor, GuardedInsert rows) {
    rows.require(
        "exists (select from doctor where id = ? and position = ? for no key update skip locked)",
        doctor.id(),
        doctor.position());
  }

  List<UUID> clinicsWithDueReleases(Instant now) {
    return sql.list(
        "select distinct clinic_id from doctor where next_release_at <= ?",
        row -> row.getObject(1, UUID.class),
        now);
  }

  Optional<UUID> withDueRelease(UUID clinic, Instant now) {
    return sql.first(
        "select id from doctor where clinic_id = ? and next_release_at <= ? order by"
            + " next_release_at limit 1",
        row -> row.getObject(1, UUID.class),
        clinic,
        now);
  }

  void postponeRelease(UUID doctor, Instant until) {
    sql.change("update doctor set next_release_at = ? where id = ?", until, doctor);
  }

  StoredTimetable timetable(UUID doctor) {
    return sql.first(
            "select position, timetable from doctor where id = ?",
            row -> new StoredTimetable(row.getLong(1), row.getString(2)),
            doctor)
        .orElseThrow();
  }

  void storeTimetable(UUID doctor, StoredTimetable timetable, @Nullable Instant nextRelease) {
    sql.change(
        "update doctor set timetable = ?, position = ?, next_release_at = ? where id = ?",
        timetable.json(),
        timetable.version(),
        nextRelease,
        doctor);
  }
}
