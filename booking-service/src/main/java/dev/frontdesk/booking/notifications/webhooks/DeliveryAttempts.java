package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.booking.notifications.feed.EventsPublished;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.hibernate.Session;

/** The only writer of deliveries. */
@Singleton
final class DeliveryAttempts {
  static final Duration KEPT_FOR = Duration.ofDays(30);

  private static final int DROPPED_AT_ONCE = 10_000;

  private final Session session;
  private final Sql sql;
  private final AdvisoryLocks locks;
  private final IdGenerator ids;
  private final Clock clock;

  private record Wanted(UUID id, UUID webhook, long position) {}

  DeliveryAttempts(Session session, Sql sql, AdvisoryLocks locks, IdGenerator ids, Clock clock) {
    this.sql = sql;
    this.session = session;
    this.locks = locks;
    this.ids = ids;
    this.clock = clock;
  }

  /**
   * Every clinic's feed waits for this, so it is two statements however many webhooks there are.
   */
  void queue(@Observes EventsPublished published) {
    // The lock keeps a webhook from being removed before its deliveries are in.
    List<Wanted> wanted =
        sql.list(
            """
            select w.id, f.position
            from feed_entry f
              join webhook w on w.clinic_id = f.clinic_id and w.active
              join event e on e.id = f.event_id
            where f.position > ? and f.position <= ?
              and (cardinality(w.event_types) = 0 or e.event_type = any (w.event_types))
            order by f.position
            for key share of w
            """,
            row -> new Wanted(ids.next(), row.getObject(1, UUID.class), row.getLong(2)),
            published.after(),
            published.upTo());
    if (wanted.isEmpty()) {
      return;
    }
    Instant now = clock.instant();
    sql.change(
        """
        insert into delivery (id, version, webhook_id, event_id, position, attempt, status, due_at, give_up_at)
        select d.id, 0, d.webhook, f.event_id, f.position, 1, 'PENDING', ?, ?
        from unnest(cast(? as uuid[]), cast(? as uuid[]), cast(? as bigint[])) as d (id, webhook, position)
          join feed_entry f on f.position = d.position
        """,
        now,
        now.plus(RetryBackoff.RETRIED_FOR),
        wanted.stream().map(Wanted::id).toArray(UUID[]::new),
        wanted.stream().map(Wanted::webhook).toArray(UUID[]::new),
        wanted.stream().mapToLong(Wanted::position).toArray());
  }

  /**
   * Takes turns on one webhook's deliveries until the transaction ends. Take it before the
   * webhook's row.
   */
  void lock(UUID webhook) {
    locks.take("webhook " + webhook);
  }

  /** Ends an attempt, and plans the next if it failed. */
  void end(Delivery delivery, DeliveryOutcome outcome, Instant sentAt) {
    delivery.end(outcome, sentAt);
    if (!outcome.succeeded()) {
      // Hibernate inserts before it updates, and only one may be pending.
      session.flush();
      RetryBackoff.after(
              delivery.attempt(), clock.instant(), delivery.giveUpAt(), ThreadLocalRandom.current())
          .ifPresent(due -> session.persist(delivery.next(ids.next(), due)));
    }
  }

  /** The pending attempt for the same event and webhook, due now. */
  Delivery retry(Delivery any) {
    lock(any.webhook().id());
    Delivery latest =
        session
            .createSelectionQuery(
                "from Delivery where webhook = :webhook and event = :event order by attempt desc",
                Delivery.class)
            .setParameter("webhook", any.webhook())
            .setParameter("event", any.event())
            .setMaxResults(1)
            .uniqueResultOptional()
            .orElseThrow(CurrentCall::notFound);
    session.refresh(latest);
    if (latest.status() == Delivery.State.PENDING) {
      latest.hasten(clock.instant());
      return latest;
    }
    Delivery next = latest.next(ids.next(), clock.instant());
    session.persist(next);
    return next;
  }

  @Scheduled(every = "6h", delayed = "3m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void dropOld() {
    boolean more = true;
    while (more) {
      more =
          Transactions.call(
              () ->
                  session
                          .createNativeMutationQuery(
                              """
                              delete from delivery
                              where id = any (array(select id from delivery where due_at < :since limit :batch for update skip locked))
                              """)
                          .setParameter("since", clock.instant().minus(KEPT_FOR))
                          .setParameter("batch", DROPPED_AT_ONCE)
                          .executeUpdate()
                      == DROPPED_AT_ONCE);
    }
  }
}
