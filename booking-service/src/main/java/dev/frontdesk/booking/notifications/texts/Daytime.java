package dev.frontdesk.booking.notifications.texts;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/** Keeps texts from waking people. */
final class Daytime {
  private static final LocalTime BEGINS = LocalTime.of(8, 0);
  private static final LocalTime ENDS = LocalTime.of(20, 0);

  /** A text that comes later than this before its visit is of no use. */
  private static final Duration NOTICE = Duration.ofHours(1);

  private Daytime() {}

  /**
   * When a text may go: now, or in the clinic's next morning.
   *
   * @param needed the moment by which the patient must have acted on it
   */
  static Instant sendAt(Instant now, ZoneId zone, Instant needed) {
    ZonedDateTime local = now.atZone(zone);
    boolean early = local.toLocalTime().isBefore(BEGINS);
    if (!early && local.toLocalTime().isBefore(ENDS)) {
      return now;
    }
    Instant morning =
        local.toLocalDate().plusDays(early ? 0 : 1).atTime(BEGINS).atZone(zone).toInstant();
    return needed.isBefore(morning.plus(NOTICE)) ? now : morning;
  }
}
