package dev.frontdesk.booking.records.events;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.PatientData;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;

/**
 * One change. It keeps the status and times as they were just after it, and no detail of the
 * patient.
 */
@Entity
public class Event extends VersionedEntity implements PatientData {
  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Clinic clinic;

  private String eventType;
  private Instant occurredAt;
  private @Nullable String actorId;
  private String actorName;
  private boolean actorIsStaff;
  private boolean imported;
  private UUID patientId;
  private @Nullable UUID bookingId;
  private @Nullable UUID waitlistEntryId;
  private @Nullable String status;
  private @Nullable UUID doctorId;
  private @Nullable Instant startsAt;
  private @Nullable Instant endsAt;
  private @Nullable UUID previousDoctorId;
  private @Nullable Instant previousStartsAt;
  private boolean overridden;
  private @Nullable List<UUID> roomIds;
  private @Nullable UUID groupId;
  private @Nullable UUID seriesId;
  private boolean squeezedIn;

  /** The event whose message also tells of this one. Only queries read and set it. */
  @Column(insertable = false, updatable = false)
  private @Nullable UUID toldWith;

  @Formula("(select p.account_id from patient p where p.id = patient_id)")
  private @Nullable UUID patientAccountId;

  protected Event() {}

  Event(UUID id, Instant occurredAt, EventType type, Clinic clinic, UUID patientId, Actor actor) {
    super(id);
    this.occurredAt = occurredAt;
    this.eventType = type.word();
    this.clinic = clinic;
    this.patientId = patientId;
    actorId = actor.id();
    actorName = actor.name();
    actorIsStaff = actor.staff();
    imported = actor.imported();
  }

  public void aboutBooking(UUID booking, String statusNow, UUID doctor, Interval time) {
    bookingId = booking;
    status = statusNow;
    doctorId = doctor;
    startsAt = time.start();
    endsAt = time.end();
  }

  public void aboutSharing(
      List<UUID> rooms, @Nullable UUID group, @Nullable UUID series, boolean squeezed) {
    roomIds = rooms.isEmpty() ? null : new ArrayList<>(rooms);
    groupId = group;
    seriesId = series;
    squeezedIn = squeezed;
  }

  public void aboutWaitlistEntry(UUID entry, String statusNow) {
    waitlistEntryId = entry;
    status = statusNow;
  }

  public void movedFrom(UUID doctor, Instant start) {
    previousDoctorId = doctor;
    previousStartsAt = start;
  }

  public void setOverridden(boolean overridden) {
    this.overridden = overridden;
  }

  boolean isVisibleTo(Caller caller) {
    return caller.worksFor(clinic.id())
        || (caller.is(patientAccountId) && caller.reaches(clinic.id()));
  }

  @Nullable ZonedDateTime local(@Nullable Instant instant) {
    return instant == null ? null : instant.atZone(clinic.zone());
  }

  UUID clinicId() {
    return clinic.id();
  }

  public EventType type() {
    return EventType.of(eventType);
  }

  public String eventType() {
    return eventType;
  }

  public Instant occurredAt() {
    return occurredAt;
  }

  @Nullable String actorId() {
    return actorId;
  }

  String actorName() {
    return actorName;
  }

  public boolean actorIsStaff() {
    return actorIsStaff;
  }

  /** Whether Frontdesk did it by itself. An erased actor has no id either. */
  public boolean isAutomatic() {
    return actorId == null && actorName.equals(Actor.SYSTEM.name());
  }

  public boolean imported() {
    return imported;
  }

  public UUID patientId() {
    return patientId;
  }

  public @Nullable UUID bookingId() {
    return bookingId;
  }

  @Nullable UUID waitlistEntryId() {
    return waitlistEntryId;
  }

  public @Nullable String status() {
    return status;
  }

  public @Nullable UUID doctorId() {
    return doctorId;
  }

  public @Nullable Instant startsAt() {
    return startsAt;
  }

  public @Nullable Instant endsAt() {
    return endsAt;
  }

  /** Whether it tells of a new end alone, with the same start and doctor. */
  public boolean changesOnlyTheLength() {
    return previousStartsAt != null
        && previousStartsAt.equals(startsAt)
        && Objects.equals(previousDoctorId, doctorId);
  }

  @Nullable UUID previousDoctorId() {
    return previousDoctorId;
  }

  public @Nullable Instant previousStartsAt() {
    return previousStartsAt;
  }

  boolean overridden() {
    return overridden;
  }

  List<UUID> roomIds() {
    return requireNonNullElse(roomIds, List.of());
  }

  @Nullable UUID groupId() {
    return groupId;
  }

  @Nullable UUID seriesId() {
    return seriesId;
  }

  boolean squeezedIn() {
    return squeezedIn;
  }

  @Override
  public Stream<Concern> concerns() {
    return Stream.of(new Concern(clinicId(), patientId));
  }
}
