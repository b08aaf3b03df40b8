package dev.frontdesk.booking.schedule.copy;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Caches a {@link ClinicSnapshot} of each clinic. Nothing is answered or written from a snapshot
 * unless its version matches the clinic's row. A transaction checks that once per clinic. Work
 * outside one may check it in a statement that it sends anyway.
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

  private static final ThreadLocal<Unchecked> UNCHECKED = new ThreadLocal<>();

  private record Checked(UUID clinic) {}

  /**
   * The snapshots that some work has taken from memory, and the versions that it has read since.
   */
  private record Unchecked(Map<UUID, ClinicSnapshot> used, Map<UUID, Long> stored) {
    Unchecked() {
      this(new HashMap<>(), new HashMap<>());
    }
  }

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
      Unchecked unchecked = UNCHECKED.get();
      return unchecked == null
          ? current(id)
          : Optional.ofNullable(unchecked.used().computeIfAbsent(id, this::lastKnown));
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

  /**
   * Runs work on the snapshots that are in memory, which may be stale. Whatever it writes must be
   * guarded by {@link ScheduleLookup#requireUnchanged}.
   */
  public <T> T unchecked(Supplier<T> work) {
    return within(new Unchecked(), work);
  }

  /**
   * Runs a read on the snapshots that are in memory, and once more if one of them was stale. That
   * takes no query of its own if the read has called {@link #noteVersion}.
   */
  public <T> T checkedAfterwards(Supplier<T> read) {
    Unchecked unchecked = new Unchecked();
    try {
      T result = within(unchecked, read);
      if (wasCurrent(unchecked)) {
        return result;
      }
    } catch (ProblemException refusal) {
      if (wasCurrent(unchecked)) {
        throw refusal;
      }
    }
    return read.get();
  }

  /** Whether the present work has used the clinic's snapshot, and not read its version yet. */
  public boolean awaitsVersion(UUID clinic) {
    Unchecked unchecked = UNCHECKED.get();
    return unchecked != null
        && unchecked.used().containsKey(clinic)
        && !unchecked.stored().containsKey(clinic);
  }

  /** Takes the version that {@link #awaitsVersion} asks for. */
  public void noteVersion(UUID clinic, long version) {
    requireNonNull(UNCHECKED.get()).stored().put(clinic, version);
  }

  private static <T> T within(Unchecked unchecked, Supplier<T> work) {
    UNCHECKED.set(unchecked);
    try {
      return work.get();
    } finally {
      UNCHECKED.remove();
    }
  }

  private boolean wasCurrent(Unchecked unchecked) {
    return unchecked.used().entrySet().stream()
        .allMatch(
            used ->
                Optional.ofNullable(unchecked.stored().get(used.getKey()))
                    .or(() -> clinics.version(used.getKey()))
                    .equals(Optional.of(used.getValue().position())));
  }

  private @Nullable ClinicSnapshot lastKnown(UUID id) {
    ClinicSnapshot snapshot = known.getIfPresent(id);
    return snapshot == null ? current(id).orElse(null) : snapshot;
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
