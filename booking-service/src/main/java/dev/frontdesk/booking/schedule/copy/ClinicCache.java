package dev.frontdesk.booking.schedule.copy;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;

/**
 * Caches a {@link ClinicSnapshot} of each clinic. A snapshot is used only while its version matches
 * the clinic's row, so no replica uses a stale one. A transaction checks that once per clinic.
 */
@Singleton
public final class ClinicCache {
  private static final int MAX_DOCTORS_IN_MEMORY = 20_000;

  private final TransactionSynchronizationRegistry transaction;
  private final ClinicRepository clinics;
  private final DoctorRepository doctors;
  private final VisitTypeRepository visitTypes;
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

  ClinicCache(
      TransactionSynchronizationRegistry transaction,
      ClinicRepository clinics,
      DoctorRepository doctors,
      VisitTypeRepository visitTypes) {
    this.transaction = transaction;
    this.clinics = clinics;
    this.doctors = doctors;
    this.visitTypes = visitTypes;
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

  /** Nothing unless the caller works for the clinic. */
  public Optional<ClinicSnapshot> ofOwnClinic(Caller caller, UUID id) {
    return caller.worksFor(id) ? ofClinic(id) : Optional.empty();
  }

  public Optional<ClinicSnapshot> ofDoctor(UUID id) {
    UUID clinic = clinicOfDoctor.getIfPresent(id);
    if (clinic != null) {
      return ofClinic(clinic);
    }
    Optional<UUID> stored = doctors.clinicOf(id);
    stored.ifPresent(found -> clinicOfDoctor.put(id, found));
    return stored.flatMap(this::ofClinic);
  }

  /** Runs work, and notes the clinics that it asks for. */
  static <T> T noting(Set<UUID> asked, Supplier<T> work) {
    ASKED.set(asked);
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
    clinics.setVersion(clinic, newVersion());
    transaction.putResource(new Checked(clinic), false);
  }

  private Optional<ClinicSnapshot> current(UUID id) {
    return clinics.version(id).map(position -> at(id, position));
  }

  /**
   * The snapshot for this version, from the cache or the database. Rows are read after the version,
   * so they may be newer than it, which only costs one more read.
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
    Map<UUID, Doctor> byId = new LinkedHashMap<>();
    doctors.detachedOf(id).forEach(doctor -> byId.put(doctor.id(), doctor));
    return new ClinicSnapshot(
        position,
        clinics.detached(id),
        Collections.unmodifiableMap(byId),
        visitTypes.detachedOf(id));
  }
}
