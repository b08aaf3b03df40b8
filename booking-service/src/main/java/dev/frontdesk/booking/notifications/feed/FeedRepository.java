package dev.frontdesk.booking.notifications.feed;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.Session;
import org.hibernate.query.NativeQuery;

/** The questions that are asked of the feed's entries. Every method needs a transaction. */
@Singleton
final class FeedRepository {
  private final Session session;

  record Entry(long position, UUID event) {}

  FeedRepository(Session session) {
    this.session = session;
  }

  /** The last position. Every position up to it is visible to a later statement. */
  long head() {
    return session
        .createNativeQuery("select position from feed_head", Long.class)
        .getSingleResult();
  }

  /** The last position that retention has taken from these clinics. */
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

  private <T> NativeQuery<T> query(String sql, FeedClinics clinics, Class<T> result) {
    if (clinics.all() || clinics.ids().isEmpty()) {
      return session.createNativeQuery(sql.formatted(clinics.all()), result);
    }
    return session
        .createNativeQuery(sql.formatted("clinic_id in (:clinics)"), result)
        .setParameterList("clinics", clinics.ids());
  }
}
