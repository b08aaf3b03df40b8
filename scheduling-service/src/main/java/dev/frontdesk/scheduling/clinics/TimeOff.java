package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Submission;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A time when one doctor is away, or the whole clinic is closed. */
@Entity
public class TimeOff extends Absence {
  @Column(name = "doctor_id")
  private @Nullable UUID doctorId;

  protected TimeOff() {}

  public TimeOff(UUID id, Clinic clinic, @Nullable UUID doctorId, Submission form) {
    super(id, clinic, form);
    this.doctorId = doctorId;
  }

  public @Nullable UUID doctorId() {
    return doctorId;
  }
}
