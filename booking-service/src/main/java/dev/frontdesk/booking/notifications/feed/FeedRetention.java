package dev.frontdesk.booking.notifications.feed;

import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;

/**
 * Deletes old feed entries, and records up to which position, so that a reader who missed them is
 * told.
 */
@Singleton
final class FeedRetention {
  static final Duration KEPT_FOR = Duration.ofDays(90);

  private static final int BATCH = 10_000;

  private final AdvisoryLocks locks;
  private final Clock clock;
  private final FeedRepository entries;

  FeedRetention(AdvisoryLocks locks, Clock clock, FeedRepository entries) {
    this.locks = locks;
    this.clock = clock;
    this.entries = entries;
  }

  @Scheduled(every = "1h", delayed = "2m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void dropOldEntries() {
    boolean more = true;
    while (more) {
      more =
          Transactions.call(
              () ->
                  locks.tryTake("feed retention")
                      && entries.dropPublishedBefore(clock.instant().minus(KEPT_FOR), BATCH));
    }
  }
}
