package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A kind of visit. Changing it leaves booked visits as they are. */
@Entity
public class VisitType extends VersionedEntity {
  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Clinic clinic;

  private String name;
  private int minutes;
  private int bufferBeforeMinutes;
  private int bufferAfterMinutes;
  private boolean needsApproval;
  private boolean moveNeedsApproval;
  private @Nullable String colour;
  private @Nullable String description;
  private boolean staffOnly;
  private boolean active = true;
  private List<String> needs;
  private int capacity;
  private @Nullable Integer maxPerDay;

  @Enumerated(EnumType.STRING)
  private SeriesAccess allowSeries;

  protected VisitType() {}

  VisitType(UUID id, Clinic clinic, Submission form) {
    super(id);
    this.clinic = clinic;
    describe(form);
  }

  private void describe(Submission form) {
    name = form.get(VisitTypeApi.NAME);
    minutes = form.get(VisitTypeApi.MINUTES);
    bufferBeforeMinutes = form.get(VisitTypeApi.BUFFER_BEFORE);
    bufferAfterMinutes = form.get(VisitTypeApi.BUFFER_AFTER);
    needsApproval = form.get(VisitTypeApi.NEEDS_APPROVAL);
    moveNeedsApproval = form.get(VisitTypeApi.MOVE_NEEDS_APPROVAL);
    colour = form.orNull(VisitTypeApi.COLOUR);
    description = form.orNull(VisitTypeApi.DESCRIPTION);
    staffOnly = form.get(VisitTypeApi.STAFF_ONLY);
    needs =
        new ArrayList<>(
            Room.distinctKinds(form.find(VisitTypeApi.NEEDS).orElse(List.of()).stream()));
    capacity = form.get(VisitTypeApi.CAPACITY);
    maxPerDay = form.orNull(VisitTypeApi.MAX_PER_DAY);
    allowSeries = form.get(VisitTypeApi.ALLOW_SERIES);
  }

  void update(Submission form) {
    describe(form);
  }

  void setActive(boolean active) {
    this.active = active;
  }

  Clinic clinic() {
    return clinic;
  }

  public UUID clinicId() {
    return clinic.id();
  }

  public String name() {
    return name;
  }

  public int minutes() {
    return minutes;
  }

  public int bufferBeforeMinutes() {
    return bufferBeforeMinutes;
  }

  public int bufferAfterMinutes() {
    return bufferAfterMinutes;
  }

  public boolean needsApproval() {
    return needsApproval;
  }

  public boolean moveNeedsApproval() {
    return moveNeedsApproval;
  }

  @Nullable String colour() {
    return colour;
  }

  @Nullable String description() {
    return description;
  }

  public boolean staffOnly() {
    return staffOnly;
  }

  public boolean active() {
    return active;
  }

  public List<String> needs() {
    return needs;
  }

  public int capacity() {
    return capacity;
  }

  public @Nullable Integer maxPerDay() {
    return maxPerDay;
  }

  public SeriesAccess allowSeries() {
    return allowSeries;
  }
}
