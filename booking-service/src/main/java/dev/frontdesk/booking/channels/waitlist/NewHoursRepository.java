package dev.frontdesk.booking.channels.waitlist;

import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.support.turns.ClinicTurns;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The table {@code new_hours}: the doctors whose new hours are being offered to the waitlist, and
 * how far down the list each has got.
 */
@Singleton
final class NewHoursRepository {
  /** The last entry that had its turn, or null before the first. */
  record Progress(@Nullable UUID lastEntry) {}

  private final Sql sql;
  private final AdvisoryLocks locks;

  NewHoursRepository(Sql sql, AdvisoryLocks locks) {
    this.sql = sql;
    this.locks = locks;
  }

  /** Starts at the top of the list, also for a doctor who is part of the way down. */
  void begin(Doctor doctor) {
    sql.change(
        "insert into new_hours (doctor_id, clinic_id) values (?, ?) on conflict (doctor_id) do"
            + " update set last_entry_id = null",
        doctor.id(),
        doctor.clinicId());
  }

  List<UUID> clinics() {
    return sql.list(
        "select distinct clinic_id from new_hours", row -> row.getObject(1, UUID.class));
  }

  /** The doctor who is least far down the list, so that the list's order holds across doctors. */
  Optional<UUID> nextDoctor(UUID clinic) {
    return sql.first(
        "select doctor_id from new_hours where clinic_id = ? order by last_entry_id nulls first,"
            + " doctor_id limit 1",
        row -> row.getObject(1, UUID.class),
        clinic);
  }

  /** Keeps other replicas from the clinic's background work until the transaction ends. */
  void lockTurn(UUID clinic) {
    locks.take(ClinicTurns.lockOf(clinic));
  }

  Optional<Progress> progress(UUID doctor) {
    return sql.first(
        "select last_entry_id from new_hours where doctor_id = ?",
        row -> new Progress(row.getObject(1, UUID.class)),
        doctor);
  }

  void goOnAfter(UUID doctor, UUID entry) {
    sql.change("update new_hours set last_entry_id = ? where doctor_id = ?", entry, doctor);
  }

  void finish(UUID doctor) {
    sql.change("delete from new_hours where doctor_id = ?", doctor);
  }
}
