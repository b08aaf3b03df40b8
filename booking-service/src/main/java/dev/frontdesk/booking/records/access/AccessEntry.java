package dev.frontdesk.booking.records.access;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.kit.resource.Identified;
import dev.frontdesk.kit.resource.PatientData;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One entry of the access log. It holds nothing that anyone typed, apart from who acted. */
@Entity
@Immutable
public class AccessEntry implements Identified, PatientData {
  @Id private UUID id;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Clinic clinic;

  private Instant occurredAt;

  @Enumerated(EnumType.STRING)
  private Access what;

  private @Nullable String actorId;
  private String actorName;
  private @Nullable String username;
  private @Nullable UUID clientId;
  private @Nullable String clientName;

  /** An export of many patients has none, and has the newest record that it may have held. */
  @ManyToOne(fetch = FetchType.LAZY)
  private @Nullable Patient patient;

  private @Nullable UUID heldUpTo;

  protected AccessEntry() {}

  @Override
  public UUID id() {
    return id;
  }

  @Override
  public long version() {
    return 0;
  }

  @Override
  public Stream<Concern> concerns() {
    return Stream.ofNullable(patient).flatMap(Patient::concerns);
  }

  Clinic clinic() {
    return clinic;
  }

  Instant occurredAt() {
    return occurredAt;
  }

  Access what() {
    return what;
  }

  @Nullable String actorId() {
    return actorId;
  }

  String actorName() {
    return actorName;
  }

  @Nullable UUID clientId() {
    return clientId;
  }

  @Nullable String username() {
    return username;
  }

  @Nullable String clientName() {
    return clientName;
  }

  Optional<Patient> patient() {
    return Optional.ofNullable(patient);
  }

  /**
   * Whether it is an export of many from a time when this record existed. The ids' text is in the
   * order of time.
   */
  boolean mayHaveHeld(Patient record) {
    return heldUpTo != null && record.id().toString().compareTo(heldUpTo.toString()) <= 0;
  }
}
