package dev.frontdesk.booking.notifications.webhooks;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** When a failed delivery is tried again. */
final class RetryBackoff {
  static final Duration RETRIED_FOR = Duration.ofDays(3);

  private static final List<Duration> PAUSES =
      List.of(
          Duration.ofSeconds(5),
          Duration.ofSeconds(30),
          Duration.ofMinutes(2),
          Duration.ofMinutes(10),
          Duration.ofMinutes(30),
          Duration.ofHours(1),
          Duration.ofHours(2),
          Duration.ofHours(4));

  /** Keeps the events of one outage from all coming back at once. */
  private static final double JITTER = 0.2;

  private RetryBackoff() {}

  /**
   * When to try next, or nothing once {@code giveUpAt} is reached. The last attempt is made at that
   * instant.
   */
  static Optional<Instant> after(
      int attempt, Instant now, Instant giveUpAt, RandomGenerator random) {
    if (!now.isBefore(giveUpAt)) {
      return Optional.empty();
    }
    Duration pause = PAUSES.get(Math.min(attempt, PAUSES.size()) - 1);
    Instant next =
        now.plusMillis(
            Math.round((double) pause.toMillis() * random.nextDouble(1 - JITTER, 1 + JITTER)));
    return Optional.of(next.isBefore(giveUpAt) ? next : giveUpAt);
  }
}
