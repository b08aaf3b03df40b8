package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.store.VersionedEntity;
import dev.frontdesk.kit.zones.ZoneRulesSnapshot;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A time when one doctor is away, or the whole clinic is closed. It excludes its end. */
@Entity
public class TimeOff extends VersionedEntity {
  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Clinic clinic;

  @Column(name = "doctor_id")
  private @Nullable UUID doctorId;

  private Instant startsAt;
  private Instant endsAt;
  private @Nullable String note;

  protected TimeOff() {}

  public TimeOff(UUID id, Clinic clinic, @Nullable UUID doctorId, Submission form) {
    super(id);
    this.clinic = clinic;
    this.doctorId = doctorId;
    startsAt =
        form.get(TimeOffApi.START, start -> start.asStart(clinic.timeZone()))
            .truncatedTo(ChronoUnit.SECONDS);
    endsAt =
        form.get(TimeOffApi.END, end -> end.asEnd(clinic.timeZone()))
            .truncatedTo(ChronoUnit.SECONDS);
    note = form.orNull(TimeOffApi.NOTE);
    if (!endsAt.isAfter(startsAt)) {
      throw form.refuse(TimeOffApi.END, Messages.get("scheduling.time-off.end-before-start"));
    }
  }

  /** Those that still lie ahead or are running, earliest first. */
  public static List<TimeOff> notOver(Stream<TimeOff> all, Instant now) {
    return all.filter(each -> each.endsAt().isAfter(now))
        .sorted(Comparator.comparing(TimeOff::startsAt).thenComparing(TimeOff::id))
        .toList();
  }

  void keepClockTimes(ZoneRulesSnapshot before, ZoneRulesSnapshot after) {
    endsAt = after.endAs(before, startsAt, endsAt);
    startsAt = after.boundAs(before, startsAt);
  }

  public Clinic clinic() {
    return clinic;
  }

  public @Nullable UUID doctorId() {
    return doctorId;
  }

  public Instant startsAt() {
    return startsAt;
  }

  public Instant endsAt() {
    return endsAt;
  }

  public @Nullable String note() {
    return note;
  }
}
