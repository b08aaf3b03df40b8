package dev.frontdesk.booking.schedule.availability;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Those of a doctor's hours that have the same rules.
 *
 * @param visitTypes none means all
 * @param releaseHours how long before a start patients can book it, if not at any time
 * @param periods ordered by start
 */
public record Shift(List<UUID> visitTypes, @Nullable Integer releaseHours, List<Interval> periods) {
  public boolean takes(UUID type) {
    return visitTypes.isEmpty() || visitTypes.contains(type);
  }

  /** Starts before this are released. */
  Instant releasedUntil(Instant releasedAt) {
    return releaseHours == null
        ? Instant.MAX
        : releasedAt.plus(Duration.ofHours(releaseHours)).plusSeconds(1);
  }
}
