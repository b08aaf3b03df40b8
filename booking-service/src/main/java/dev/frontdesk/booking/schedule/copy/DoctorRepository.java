package dev.frontdesk.booking.schedule.copy;

import dev.frontdesk.kit.store.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.StatelessSession;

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

  /** Locks the doctor's row until the transaction ends, and gives its version. */
  long lock(UUID doctor) {
    return sql.first(
            "select position from doctor where id = ? for no key update",
            row -> row.getLong(1),
            doctor)
        .orElseThrow();
  }

  StoredTimetable timetable(UUID doctor) {
    return sql.first(
            "select position, timetable from doctor where id = ?",
            row -> new StoredTimetable(row.getLong(1), row.getString(2)),
            doctor)
        .orElseThrow();
  }

  void storeTimetable(UUID doctor, StoredTimetable timetable) {
    sql.change(
        "update doctor set timetable = ?, position = ? where id = ?",
        timetable.json(),
        timetable.version(),
        doctor);
  }
}
