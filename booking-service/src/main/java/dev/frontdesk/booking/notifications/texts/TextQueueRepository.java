package dev.frontdesk.booking.notifications.texts;

import dev.frontdesk.booking.notifications.feed.EventsPublished;
import dev.frontdesk.booking.notifications.mail.MailQueueRepository;
import dev.frontdesk.booking.records.patients.PatientErased;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** The texts that are still to be sent. Like the mail queue, it holds only ids. */
@Singleton
final class TextQueueRepository {
  /** If the sender dies, another takes over after this. */
  private static final Duration LEASE = Duration.ofMinutes(2);

  private static final int PER_CLINIC_AND_ROUND = 10;

  /**
   * One text.
   *
   * @param firstTried when it was counted against the caps
   * @param inDoubt whether an earlier try may have sent it
   */
  record Item(
      long id,
      UUID booking,
      UUID event,
      boolean reminder,
      @Nullable Instant firstTried,
      int failures,
      boolean inDoubt) {}

  private final Session session;
  private final Sql sql;
  private final Clock clock;

  TextQueueRepository(Session session, Sql sql, Clock clock) {
    this.session = session;
    this.sql = sql;
    this.clock = clock;
  }

  /** Texts that wait for the morning are not late, so they do not count. */
  static void measure(@Observes StartupEvent start, QueueMetrics queueMetrics) {
    queueMetrics.watch(
        "frontdesk.texts",
        "select count(*), min(first_tried_at) from queued_text where first_tried_at is not null");
  }

  void queueChanges(@Observes EventsPublished published) {
    session
        .createNativeMutationQuery(
            "insert into queued_text (clinic_id, booking_id, event_id, reminder, due_at) select"
                + " b.clinic_id, b.id, e.id, false, :now "
                + MailQueueRepository.NEWS_FOR_PATIENTS
                + " and p.contact_by in ('SMS', 'BOTH') order by f.position")
        .setParameter("after", published.after())
        .setParameter("upTo", published.upTo())
        .setParameter("now", clock.instant())
        .executeUpdate();
  }

  void dropErased(@Observes PatientErased erasure) {
    sql.change(
        "delete from queued_text where booking_id in (select id from booking where patient_id = ?)",
        erasure.patient().id());
  }

  /** A few of each clinic's texts that are due, in turns. Those that have failed come last. */
  List<Long> due() {
    return sql.list(
        """
        select id from (
          select id, row_number() over (partition by clinic_id order by failures, id) as turn
          from queued_text where due_at <= ?) due
        where turn <= ? order by turn, id
        """,
        row -> row.getLong(1),
        clock.instant(),
        PER_CLINIC_AND_ROUND);
  }

  /** Takes a text, unless another replica has. */
  Optional<Item> claim(long id) {
    Instant now = clock.instant();
    return sql.first(
        "update queued_text set due_at = ? where id = ? and due_at <= ? returning booking_id,"
            + " event_id, reminder, first_tried_at, failures, in_doubt",
        row ->
            new Item(
                id,
                row.getObject(1, UUID.class),
                row.getObject(2, UUID.class),
                row.getBoolean(3),
                Sql.instant(row, 4),
                row.getInt(5),
                row.getBoolean(6)),
        now.plus(LEASE),
        id,
        now);
  }

  void noteFirstTry(Item item) {
    sql.change(
        "update queued_text set first_tried_at = ? where id = ?", clock.instant(), item.id());
  }

  void waitUntil(Item item, Instant time) {
    sql.change("update queued_text set due_at = ? where id = ?", time, item.id());
  }

  void retry(Item item, Duration pause, boolean mayHaveGone) {
    sql.change(
        "update queued_text set due_at = ?, failures = failures + 1, in_doubt = in_doubt or ? where"
            + " id = ?",
        clock.instant().plus(pause),
        mayHaveGone,
        item.id());
  }

  void remove(Item item) {
    sql.change("delete from queued_text where id = ?", item.id());
  }
}
