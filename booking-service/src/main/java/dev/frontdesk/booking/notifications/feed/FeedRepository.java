package dev.frontdesk.booking.notifications.feed;

import dev.frontdesk.kit.store.FairQueueSql;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.Session;
import org.hibernate.query.NativeQuery;

/**
 * The tables of the feed: {@code new_event} for events that have no position yet, {@code
 * feed_entry}, {@code feed_head} and {@code feed_horizon}. Needs a transaction.
 */
@Singleton
public final class FeedRepository {

  private static final int BATCH = 1000;

  /** Less than a batch, so that an import leaves room for the other clinics' events. */
  static final int PER_CLINIC = 500;

  private static final String NEXT =
      FairQueueSql.oldest("new_event", "true", "written", PER_CLINIC) + " limit " + BATCH;

  private final Session session;
  private final Sql sql;

  record Entry(long position, UUID event) {}

  FeedRepository(Session session, Sql sql) {
    this.session = session;
    this.sql = sql;
  }

  /** The last position. Every position up to it is visible to a later statement. */
  long head() {
    return session
        .createNativeQuery("select position from feed_head", Long.class)
        .getSingleResult();
  }

  /** The position of a clinic's last event. Needs no transaction. */
  public long latestOf(UUID clinic) {
    return sql.first(
            "select coalesce(max(position), 0) from feed_entry where clinic_id = ?",
            row -> row.getLong(1),
            clinic)
        .orElseThrow();
  }

  /** The highest position that retention has deleted for these clinics. */
  long horizon(FeedClinics clinics) {
    return query(
            "select coalesce(max(position), 0) from feed_horizon where %s", clinics, Long.class)
        .getSingleResult();
  }

  long count(FeedClinics clinics) {
    return query("select count(*) from feed_entry where %s", clinics, Long.class).getSingleResult();
  }

  List<Entry> between(FeedClinics clinics, long after, long upTo, int skip, int limit) {
    return query(
            "select position, event_id from feed_entry where %s and position > :after and position"
                + " <= :upTo order by position",
            clinics, Object[].class)
        .setParameter("after", after)
        .setParameter("upTo", upTo)
        .setFirstResult(skip)
        .setMaxResults(limit)
        .getResultList()
        .stream()
        .map(row -> new Entry((Long) row[0], (UUID) row[1]))
        .toList();
  }

  /** The cursor of the full page that ends at a position, unless that page is the first. */
  Optional<Long> pageEndingAt(FeedClinics clinics, long upTo, int limit) {
    return query(
            "select position from feed_entry where %s and position <= :upTo order by position desc",
            clinics, Long.class)
        .setParameter("upTo", upTo)
        .setFirstResult(limit)
        .setMaxResults(1)
        .uniqueResultOptional();
  }

  /** The last position of each clinic that has any after this one. */
  Map<UUID, Long> latestAfter(long position) {
    return session
        .createNativeQuery(
            "select clinic_id, max(position) from feed_entry where position > :after group by"
                + " clinic_id",
            Object[].class)
        .setParameter("after", position)
        .getResultList()
        .stream()
        .collect(Collectors.toMap(row -> (UUID) row[0], row -> (Long) row[1]));
  }

  static void measure(@Observes StartupEvent start, QueueMetrics queueMetrics) {
    queueMetrics.watch(
        "frontdesk.event.feed",
        "select count(*), (select occurred_at from event where id = (select event_id from new_event"
            + " order by written limit 1)) from new_event");
  }

  /** Needs no transaction. */
  boolean anyWaiting() {
    return sql.first("select min(written) is not null from new_event", row -> row.getBoolean(1))
        .orElseThrow();
  }

  /** Gives a batch of new events the positions after the head, and says how many there were. */
  int appendWaiting(long head, Instant now) {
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
            .setParameter("now", now)
            .executeUpdate();
    if (count > 0) {
      session
          .createNativeMutationQuery("update feed_head set position = :head")
          .setParameter("head", head + count)
          .executeUpdate();
    }
    return count;
  }

  /** Deletes some entries, and notes how far for each clinic. Says false if there were none. */
  boolean dropPublishedBefore(Instant time, int most) {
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
            .setParameter("since", time)
            .setParameter("batch", most)
            .executeUpdate()
        > 0;
  }

  private <T> NativeQuery<T> query(String text, FeedClinics clinics, Class<T> result) {
    if (clinics.all() || clinics.ids().isEmpty()) {
      return session.createNativeQuery(text.formatted(clinics.all()), result);
    }
    return session
        .createNativeQuery(text.formatted("clinic_id in (:clinics)"), result)
        .setParameterList("clinics", clinics.ids());
  }
}
