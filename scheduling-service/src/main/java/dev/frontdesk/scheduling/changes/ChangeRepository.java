package dev.frontdesk.scheduling.changes;

import dev.frontdesk.kit.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * Moves a clinic or doctor to the end of the feed, in the transaction that changed it.
 *
 * <p>Positions are taken under one lock that is held until the commit, so they are in commit order
 * and a reader can never pass one that commits late. All clinics wait for that lock. So it is taken
 * only as the transaction commits, and for no more than one portion of doctors.
 */
@ApplicationScoped
public class ChangeRepository {

  /** How many doctors move at once, and so the most that another clinic's change waits behind. */
  private static final int PORTION = 50;

  private static final String MARK =
      """
      insert into change (subject_id, kind, position, marked_at) values (?, ?, nextval('change_position'), ?)
      on conflict (subject_id) do update set position = excluded.position, marked_at = excluded.marked_at, retry_at = null
      """;

  private final Session session;
  private final Sql sql;

  private final TransactionSynchronizationRegistry transaction;
  private final Clock clock;

  /** One entry of the feed. */
  public record Change(long position, @Nullable String stamp, boolean ofClinic, UUID subject) {}

  ChangeRepository(
      Session session, Sql sql, TransactionSynchronizationRegistry transaction, Clock clock) {
    this.session = session;
    this.sql = sql;

    this.transaction = transaction;
    this.clock = clock;
  }

  /**
   * Moves the clinic to the end of the feed, and then its doctors, whose working periods depend on
   * it. {@link ChangeRepublisher} moves the doctors beyond the first portion.
   */
  public void ofClinic(UUID clinic) {
    atCommit(
        () -> {
          sql.change(MARK, clinic, "clinic", clock.instant());
          moveDoctorsBehind(clinic);
        });
  }

  public void ofDoctor(UUID doctor) {
    atCommit(() -> sql.change(MARK, doctor, "doctor", clock.instant()));
  }

  public List<Change> after(long position, int limit) {
    return sql.list(
        "select position, stamp, kind, subject_id from change left join change_stamp using"
            + " (position) where position > ? order by position limit ?",
        row ->
            new Change(
                row.getLong(1),
                row.getString(2),
                "clinic".equals(row.getString(3)),
                row.getObject(4, UUID.class)),
        position,
        limit);
  }

  /** The stamp of a position, if the feed has reached it and remembers it. */
  public Optional<String> stampOf(long position) {
    return sql.first(
        "select stamp from change_stamp where position = ? and position <= (select max(position)"
            + " from change)",
        row -> row.getString(1),
        position);
  }

  /** Schedules a retry for a clinic or doctor that could not be published. */
  public void setAside(UUID subject) {
    sql.change(
        "update change set retry_at = now() + interval '30 seconds' where subject_id = ? and"
            + " retry_at is null",
        subject);
  }

  /** Moves a portion of the doctors who are ahead of their clinic in the feed. Needs the lock. */
  void moveDoctorsBehind(UUID clinic) {
    int moved =
        sql.change(
            """
            update change set position = nextval('change_position'), marked_at = ?, retry_at = null
            where subject_id = any (array(
              select c.subject_id from doctor d join change c on c.subject_id = d.id
              where d.clinic_id = ? and c.position < (select position from change where subject_id = ?)
              order by c.position limit ?))
            """,
            clock.instant(),
            clinic,
            clinic,
            PORTION);
    sql.change(
        "update change set doctors_follow = ? where subject_id = ?", moved == PORTION, clinic);
  }

  /** Moves the doctors who were last published by then. Needs the lock. */
  void moveDoctorsMarkedBy(Instant time, int most) {
    sql.change(
        """
        update change set position = nextval('change_position'), marked_at = ?
        where subject_id in (
          select subject_id from change where kind = 'doctor' and marked_at <= ?
          order by marked_at limit ?)
        """,
        clock.instant(),
        time,
        most);
  }

  List<UUID> clinicsWithDoctorsBehind(int most) {
    return sql.list(
        "select subject_id from change where doctors_follow order by position limit ?",
        row -> row.getObject(1, UUID.class),
        most);
  }

  /**
   * The subjects of one kind, clinic or doctor, that were set aside and have waited long enough.
   */
  List<UUID> dueForRetry(String kind, int most) {
    return sql.list(
        "select subject_id from change where retry_at <= now() and kind = ? order by position limit"
            + " ?",
        row -> row.getObject(1, UUID.class),
        kind,
        most);
  }

  void forgetOldStamps() {
    sql.change(
        "delete from change_stamp s where stamped_at < now() - interval '30 days' and not exists"
            + " (select from change where position = s.position)");
  }

  void lock() {
    sql.first("select pg_advisory_xact_lock(hashtextextended('changes', 0))", row -> true);
  }

  private void atCommit(Runnable marking) {
    session.flush();
    transaction.registerInterposedSynchronization(
        new Synchronization() {
          @Override
          public void beforeCompletion() {
            lock();
            marking.run();
          }

          @Override
          public void afterCompletion(int status) {}
        });
  }
}
