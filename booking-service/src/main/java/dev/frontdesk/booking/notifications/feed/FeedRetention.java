package dev.frontdesk.booking.notifications.feed;

import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import org.hibernate.Session;

/**
 * Takes old entries out of the feed, and notes how far, so that a reader who missed them is told.
 */
@Singleton
final class FeedRetention {
  static final Duration KEPT_FOR = Duration.ofDays(90);

  private static final int BATCH = 10_000;

  private final Session session;
  private final AdvisoryLocks locks;
  private final Clock clock;

  FeedRetention(Session session, AdvisoryLocks locks, Clock clock) {
    this.session = session;
    this.locks = locks;
    this.clock = clock;
  }

  @Scheduled(every = "1h", delayed = "2m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void dropOldEntries() {
    boolean more = true;
    while (more) {
      more = Transactions.call(() -> locks.tryTake("feed retention") && dropBatch());
    }
  }

  private boolean dropBatch() {
    return session
            .createNativeMutationQuery(
                """
                with dropped as (
                  delete from feed_entry
                  where position = any (array(select position from feed_entry where published_at < :since limit :batch))
                  returning clinic_id, position)
                insert into feed_horizon (clinic_id, position)
                select clinic_id, max(position) from dropped group by clinic_id
                on conflict (clinic_id) do update set position = greatest(feed_horizon.position, excluded.position)
                """)
            .setParameter("since", clock.instant().minus(KEPT_FOR))
            .setParameter("batch", BATCH)
            .executeUpdate()
        > 0;
  }
}
