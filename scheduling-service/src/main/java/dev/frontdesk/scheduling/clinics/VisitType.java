package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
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
  }

  void update(Submission form) {
    describe(form);
  }

  void setActive(boolean active) {
    this.active = active;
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
}
