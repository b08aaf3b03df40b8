package dev.frontdesk.booking.schedule.copy;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.hibernate.StatelessSession;

/**
 * Keeps practices in memory. One is used only while its clinic's row still has its position, so no
 * replica uses a stale one. A transaction asks that once for each clinic.
 */
@Singleton
public final class ClinicCache {
  private static final int MAX_DOCTORS_IN_MEMORY = 20_000;

  private final Sql sql;
  private final StatelessSession session;
  private final TransactionSynchronizationRegistry transaction;
  private final Cache<UUID, ClinicSnapshot> known =
      Caffeine.newBuilder()
          .maximumWeight(MAX_DOCTORS_IN_MEMORY)
          .<UUID, ClinicSnapshot>weigher((id, snapshot) -> 1 + snapshot.doctors().size())
          .build();

  /** A doctor never moves to another clinic. */
  private final Cache<UUID, UUID> clinicOfDoctor =
      Caffeine.newBuilder().maximumSize(MAX_DOCTORS_IN_MEMORY).build();

  private static final ThreadLocal<Set<UUID>> ASKED = new ThreadLocal<>();

  private record Checked(UUID clinic) {}

  ClinicCache(Sql sql, StatelessSession session, TransactionSynchronizationRegistry transaction) {
    this.sql = sql;
    this.session = session;
    this.transaction = transaction;
  }

  public Optional<ClinicSnapshot> ofClinic(UUID id) {
    Set<UUID> asked = ASKED.get();
    if (asked != null) {
      asked.add(id);
    }
    if (!Transactions.isOpen()) {
      return current(id);
    }
    if (transaction.getResource(new Checked(id)) instanceof ClinicSnapshot checked) {
      return Optional.of(checked);
    }
    Optional<ClinicSnapshot> found = current(id);
    found.ifPresent(snapshot -> transaction.putResource(new Checked(id), snapshot));
    return found;
  }

  public Optional<ClinicSnapshot> ofDoctor(UUID id) {
    UUID clinic = clinicOfDoctor.getIfPresent(id);
    if (clinic != null) {
      return ofClinic(clinic);
    }
    Optional<UUID> stored =
        sql.first(
            "select clinic_id from doctor where id = ?", row -> row.getObject(1, UUID.class), id);
    stored.ifPresent(found -> clinicOfDoctor.put(id, found));
    return stored.flatMap(this::ofClinic);
  }

  /** Runs work, and notes the clinics that it asks for. */
  static <T> T noting(Set<UUID> clinics, Supplier<T> work) {
    ASKED.set(clinics);
    try {
      return work.get();
    } finally {
      ASKED.remove();
    }
  }

  /**
   * Versions are only compared for equality. They are random, because a count would repeat after a
   * restore.
   */
  static long newVersion() {
    return ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE);
  }

  /** Has every replica read the clinic again. Call it once the change is flushed. */
  void changed(UUID clinic) {
    sql.change("update clinic set position = ? where id = ?", newVersion(), clinic);
    transaction.putResource(new Checked(clinic), false);
  }

  boolean stillHasClocks(Clinic seen) {
    return sql.first(
            "select time_zone, wall_clock from clinic where id = ?",
            row -> seen.hasClocks(row.getString(1), row.getString(2)),
            seen.id())
        .orElseThrow();
  }

  private Optional<ClinicSnapshot> current(UUID id) {
    return sql.first("select position from clinic where id = ?", row -> row.getLong(1), id)
        .map(position -> at(id, position));
  }

  /**
   * The rows are read after the position. If they are newer than it, they are only read once more.
   */
  private ClinicSnapshot at(UUID id, long position) {
    ClinicSnapshot snapshot = known.getIfPresent(id);
    if (snapshot == null || snapshot.position() != position) {
      snapshot = Transactions.join(() -> read(id, position));
      known.put(id, snapshot);
    }
    return snapshot;
  }

  private ClinicSnapshot read(UUID id, long position) {
    Map<UUID, Doctor> doctors = new LinkedHashMap<>();
    all(Doctor.class, id).forEach(doctor -> doctors.put(doctor.id(), doctor));
    return new ClinicSnapshot(
        position,
        session.get(Clinic.class, id),
        Collections.unmodifiableMap(doctors),
        all(VisitType.class, id));
  }

  private <T> List<T> all(Class<T> entity, UUID clinic) {
    return List.copyOf(
        session
            .createSelectionQuery(
                "from " + entity.getSimpleName() + " where clinicId = :clinic order by id", entity)
            .setParameter("clinic", clinic)
            .getResultList());
  }
}
