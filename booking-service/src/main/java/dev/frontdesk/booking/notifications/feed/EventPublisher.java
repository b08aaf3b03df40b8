package dev.frontdesk.booking.notifications.feed;

import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.FairQueueSql;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.hibernate.Session;

/** Gives committed events their positions. Call it outside any transaction. */
@Singleton
public final class EventPublisher {
  private static final int BATCH = 1000;

  /** Less than a batch, so that an import leaves room for the other clinics' events. */
  private static final int PER_CLINIC = 500;

  private static final String NEXT =
      FairQueueSql.oldest("new_event", "true", "written", PER_CLINIC) + " limit " + BATCH;

  private final Session session;
  private final Sql sql;
  private final AdvisoryLocks locks;
  private final FeedRepository entries;
  private final Event<EventsPublished> published;
  private final Clock clock;

  EventPublisher(
      Session session,
      Sql sql,
      AdvisoryLocks locks,
      FeedRepository entries,
      Event<EventsPublished> published,
      Clock clock) {
    this.session = session;
    this.sql = sql;
    this.locks = locks;
    this.entries = entries;
    this.published = published;
    this.clock = clock;
  }

  static void measure(@Observes StartupEvent start, QueueMetrics queueMetrics) {
    queueMetrics.watch(
        "frontdesk.event.feed",
        "select count(*), (select occurred_at from event where id = (select event_id from new_event"
            + " order by written limit 1)) from new_event");
  }

  /** Publishes the oldest events of each clinic, and tells whether more may be left. */
  public boolean publish() {
    return anyWaiting() && Transactions.call(this::publishBatch) >= PER_CLINIC;
  }

  private boolean anyWaiting() {
    return sql.first("select min(written) is not null from new_event", row -> row.getBoolean(1))
        .orElseThrow();
  }

  private int publishBatch() {
    locks.take("feed");
    long head = entries.head();
    // Changes to one booking take turns under its doctor's lock, so they were written in the order
    // in which they happened.
    int count =
        session
            .createNativeMutationQuery(
                """
                with taken as (delete from new_event where written = any (array(select written from (%s) next)) returning *)
                insert into feed_entry (position, clinic_id, event_id, published_at)
                select :head + row_number() over (order by written), clinic_id, event_id, :now from taken
                """
                    .formatted(NEXT))
            .setParameter("head", head)
            .setParameter("now", clock.instant())
            .executeUpdate();
    if (count > 0) {
      session
          .createNativeMutationQuery("update feed_head set position = :head")
          .setParameter("head", head + count)
          .executeUpdate();
      published.fire(new EventsPublished(head, head + count));
    }
    return count;
  }
}
