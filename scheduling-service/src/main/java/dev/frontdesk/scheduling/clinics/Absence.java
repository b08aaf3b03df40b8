package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.store.VersionedEntity;
import dev.frontdesk.kit.zones.ZoneRulesSnapshot;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A time in which something cannot be booked. It excludes its end. */
@MappedSuperclass
public abstract class Absence extends VersionedEntity {
  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Clinic clinic;

  private Instant startsAt;
  private Instant endsAt;
  private @Nullable String note;

  protected Absence() {}

  Absence(UUID id, Clinic clinic, Submission form) {
    super(id);
    this.clinic = clinic;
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
  public static <T extends Absence> List<T> notOver(Stream<T> all, Instant now) {
    return all.filter(each -> each.endsAt().isAfter(now))
        .sorted(Comparator.comparing(Absence::startsAt).thenComparing(Absence::id))
        .toList();
  }

  void keepClockTimes(ZoneRulesSnapshot before, ZoneRulesSnapshot after) {
    endsAt = after.endAs(before, startsAt, endsAt);
    startsAt = after.boundAs(before, startsAt);
  }

  public Clinic clinic() {
    return clinic;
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
