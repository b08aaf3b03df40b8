package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.booking.notifications.feed.EventsPublished;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The table {@code delivery}. */
@ApplicationScoped
class DeliveryRepository implements PanacheRepositoryBase<Delivery, UUID> {

  private record Wanted(UUID id, UUID webhook, long position) {}

  private final Sql sql;
  private final IdGenerator ids;

  DeliveryRepository(Sql sql, IdGenerator ids) {
    this.sql = sql;
    this.ids = ids;
  }

  static void measure(@Observes StartupEvent start, QueueMetrics queueMetrics) {
    queueMetrics.watch(
        "frontdesk.webhook",
        "select count(*), min(d.due_at) from delivery d join webhook w on w.id = d.webhook_id where"
            + " w.active and d.status = 'PENDING'");
  }

  /**
   * Adds a pending delivery for each new event and each webhook that wants it. Every clinic's feed
   * waits for this, so it takes two statements however many webhooks there are.
   */
  void addFirstAttempts(EventsPublished published, Instant now) {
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

  /** In the order of the ids, with null for one that is gone. */
  List<Delivery> withIds(List<UUID> wanted) {
    return getSession().findMultiple(Delivery.class, wanted);
  }

  List<Delivery> due(UUID webhook, Instant now, int most) {
    return find(
            "from Delivery d join fetch d.event where d.webhook.id = ?1 and d.status = PENDING and"
                + " d.dueAt <= ?2 order by d.dueAt, d.position",
            webhook,
            now)
        .range(0, most - 1)
        .list();
  }

  /** The last attempt for the same event and webhook, as the database has it now. */
  Optional<Delivery> latestLike(Delivery any) {
    Optional<Delivery> latest =
        find("webhook = ?1 and event = ?2 order by attempt desc", any.webhook(), any.event())
            .firstResultOptional();
    latest.ifPresent(getSession()::refresh);
    return latest;
  }

  /** Gives the number of rows that it deleted. */
  int deleteDueBefore(Instant time, int most) {
    return getSession()
        .createNativeMutationQuery(
            """
            delete from delivery
            where id = any (array(select id from delivery where due_at < :since limit :batch for update skip locked))
            """)
        .setParameter("since", time)
        .setParameter("batch", most)
        .executeUpdate();
  }
}
