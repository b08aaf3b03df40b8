package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Entity;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Visits that were booked together, some weeks apart. Whose they are stands only in the visits. */
@Entity
public class Series extends VersionedEntity {
  private int everyWeeks;

  /** Local times, so that they stay right if the clinic's zone is corrected. */
  private List<String> skipped;

  protected Series() {}

  Series(UUID id, int everyWeeks, List<LocalDateTime> skipped) {
    super(id);
    this.everyWeeks = everyWeeks;
    this.skipped = new ArrayList<>(skipped.stream().map(LocalDateTime::toString).toList());
  }

  public int everyWeeks() {
    return everyWeeks;
  }

  /** The dates that could not be had when it was booked. */
  public List<ZonedDateTime> skipped(ZoneId zone) {
    return skipped.stream().map(time -> LocalDateTime.parse(time).atZone(zone)).toList();
  }
}
