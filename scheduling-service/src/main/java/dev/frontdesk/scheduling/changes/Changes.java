package dev.frontdesk.scheduling.changes;

import dev.frontdesk.kit.store.Locks;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;

/**
 * Moves a clinic or doctor to the end of the feed, in the transaction that changed it.
 *
 * <p>Positions are taken under one lock that is held until the commit, so they are in commit order
 * and a reader can never pass one that commits late. Call this last in a transaction, to keep that
 * wait short.
 */
@ApplicationScoped
public class Changes {
  private static final Duration ROLL_AFTER = Duration.ofDays(1);

  /** Few enough that a real change never waits long behind them in the feed. */
  private static final int ROLLED_AT_ONCE = 25;

  private static final String MOVE_TO_END =
      " on conflict (subject_id) do update set position = excluded.position, marked_at ="
          + " excluded.marked_at";

  private final Session session;
  private final Locks locks;
  private final Clock clock;

  /** One entry of the feed. */
  public record Change(long position, boolean ofClinic, UUID subject) {}

  Changes(Session session, Locks locks, Clock clock) {
    this.session = session;
    this.locks = locks;
    this.clock = clock;
  }

  /**
   * Its doctors follow it, because their periods depend on it, and so that a reader always meets a
   * clinic first.
   */
  public void ofClinic(UUID clinic) {
    mark("clinic", "clinic where id = :subject", clinic);
    mark("doctor", "doctor where clinic_id = :subject", clinic);
  }

  public void ofDoctor(UUID doctor) {
    mark("doctor", "doctor where id = :subject", doctor);
  }

  public List<Change> after(long position, int limit) {
    return session
        .createNativeQuery(
            "select position, kind, subject_id from change where position > :position order by"
                + " position",
            Object[].class)
        .setParameter("position", position)
        .setMaxResults(limit)
        .getResultList()
        .stream()
        .map(row -> new Change((Long) row[0], "clinic".equals(row[1]), (UUID) row[2]))
        .toList();
  }

  /** Publishes each doctor anew once a day, which is what moves the horizon forward. */
  @Scheduled(every = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  @Transactional
  void rollHorizon() {
    locks.take("changes");
    Instant now = clock.instant();
    session
        .createNativeMutationQuery(
            """
            update change set position = nextval('change_position'), marked_at = :now
            where subject_id in (
              select subject_id from change where kind = 'doctor' and marked_at <= :due
              order by marked_at limit :most)
            """)
        .setParameter("most", ROLLED_AT_ONCE)
        .setParameter("now", now)
        .setParameter("due", now.minus(ROLL_AFTER))
        .executeUpdate();
  }

  private void mark(String kind, String rows, UUID subject) {
    session.flush();
    locks.take("changes");
    session
        .createNativeMutationQuery(
            "insert into change (subject_id, kind, position, marked_at) select id, :kind,"
                + " nextval('change_position'), :now from "
                + rows
                + MOVE_TO_END)
        .setParameter("kind", kind)
        .setParameter("now", clock.instant())
        .setParameter("subject", subject)
        .executeUpdate();
  }
}
