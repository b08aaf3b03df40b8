package dev.frontdesk.booking.notifications.calendars;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.kit.resource.PatientData;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One secret URL at which a doctor's or a patient's visits can be read, until it is removed. */
@Entity
public class CalendarSubscription extends VersionedEntity implements PatientData {
  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Clinic clinic;

  @ManyToOne(fetch = FetchType.LAZY)
  private @Nullable Doctor doctor;

  @ManyToOne(fetch = FetchType.LAZY)
  private @Nullable Patient patient;

  private @Nullable String label;

  private @Nullable String madeBy;
  private Instant createdAt;

  protected CalendarSubscription() {}

  CalendarSubscription(
      UUID id, Clinic clinic, CalendarOwner owner, @Nullable String label, Viewpoint maker) {
    super(id);
    this.clinic = clinic;
    this.label = label;
    doctor = owner instanceof CalendarOwner.OfDoctor of ? of.doctor() : null;
    patient = owner instanceof CalendarOwner.OfPatient of ? of.patient() : null;
    madeBy = maker.caller().worksFor(clinic.id()) ? maker.caller().profile().name() : null;
    createdAt = maker.now();
  }

  CalendarOwner owner() {
    return doctor != null
        ? new CalendarOwner.OfDoctor(doctor)
        : new CalendarOwner.OfPatient(requireNonNull(patient));
  }

  Clinic clinic() {
    return clinic;
  }

  @Nullable String label() {
    return label;
  }

  @Nullable String madeBy() {
    return madeBy;
  }

  ZonedDateTime createdAt() {
    return createdAt.atZone(clinic.zone());
  }

  @Override
  public Stream<Concern> concerns() {
    return Stream.ofNullable(patient).flatMap(Patient::concerns);
  }
}
