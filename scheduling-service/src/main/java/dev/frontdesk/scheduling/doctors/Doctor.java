package dev.frontdesk.scheduling.doctors;

import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.store.VersionedEntity;
import dev.frontdesk.scheduling.clinics.Absence;
import dev.frontdesk.scheduling.clinics.Clinic;
import dev.frontdesk.scheduling.clinics.SeriesAccess;
import dev.frontdesk.scheduling.clinics.TimeOff;
import dev.frontdesk.scheduling.periods.WeeklyHours;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Someone who sees patients at one clinic. */
@Entity
public class Doctor extends VersionedEntity {
  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Clinic clinic;

  private String name;
  private String firstName;
  private String lastName;
  private @Nullable String reference;
  private @Nullable String specialty;
  private @Nullable UUID accountId;
  private int slotMinutes;
  private @Nullable Integer maxPerDay;
  private List<UUID> visitTypes;
  private boolean active = true;

  @OneToMany(mappedBy = "doctor")
  @OrderBy("id")
  private List<Shift> shifts = new ArrayList<>();

  @OneToMany
  @JoinColumn(name = "doctor_id", insertable = false, updatable = false)
  private List<TimeOff> timeOff = new ArrayList<>();

  protected Doctor() {}

  Doctor(UUID id, Clinic clinic, Submission form) {
    super(id);
    this.clinic = clinic;
    describe(PersonName.from(form), form);
  }

  private void describe(PersonName names, Submission form) {

    name = names.name();
    firstName = names.firstName();
    lastName = names.lastName();
    reference = form.orNull(DoctorApi.REFERENCE);
    specialty = form.orNull(DoctorApi.SPECIALTY);
    accountId = form.orNull(DoctorApi.ACCOUNT);
    slotMinutes = form.get(DoctorApi.SLOT_MINUTES);
    maxPerDay = form.orNull(DoctorApi.MAX_PER_DAY);
    visitTypes = clinic.visitTypesIn(form, DoctorApi.VISIT_TYPES);
  }

  void update(Submission form) {
    describe(names().updatedBy(form), form);
  }

  void setActive(boolean active) {
    this.active = active;
  }

  public Clinic clinic() {
    return clinic;
  }

  public UUID clinicId() {
    return clinic.id();
  }

  public PersonName names() {
    return new PersonName(name, firstName, lastName);
  }

  public @Nullable String reference() {
    return reference;
  }

  public @Nullable String specialty() {
    return specialty;
  }

  @Nullable UUID accountId() {
    return accountId;
  }

  public int slotMinutes() {
    return slotMinutes;
  }

  /** The visit types that the doctor offers. None means all, also those added later. */
  public List<UUID> visitTypes() {
    return visitTypes;
  }

  public @Nullable Integer maxPerDay() {
    return maxPerDay;
  }

  /** Whether the doctor gives a kind of visit that can be booked as a series. */
  public boolean offersSeries() {
    return clinic.visitTypes().stream()
        .anyMatch(
            type ->
                type.allowSeries() != SeriesAccess.NO
                    && (visitTypes.isEmpty() || visitTypes.contains(type.id())));
  }

  public boolean active() {
    return active;
  }

  List<Shift> shifts() {
    return shifts;
  }

  List<TimeOff> timeOff() {
    return timeOff;
  }

  /** The shifts, sorted by what they take and when. */
  public Map<ShiftRules, List<WeeklyHours>> hoursByRules() {
    return shifts.stream()
        .collect(
            Collectors.groupingBy(
                Shift::rules,
                LinkedHashMap::new,
                Collectors.mapping(Shift::hours, Collectors.toList())));
  }

  public List<WeeklyHours> hours() {
    return shifts.stream().map(Shift::hours).toList();
  }

  /**
   * The doctor's own time off and the clinic's closures, as far as they end after the given
   * instant.
   */
  public List<TimeOff> awayAfter(Instant instant) {
    return Absence.notOver(Stream.concat(timeOff.stream(), clinic.closures().stream()), instant);
  }
}
