package dev.frontdesk.booking.notifications.mail;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.notifications.feed.EventsPublished;
import dev.frontdesk.booking.records.patients.PatientErased;
import dev.frontdesk.booking.records.patients.PatientsMerged;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.mail.MailSender;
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

/** The mail that is still to be sent. */
@Singleton
public final class MailQueueRepository {
  /** The events between two places of the feed that a patient {@code p} is told of. */
  public static final String NEWS_FOR_PATIENTS =
      """
      from feed_entry f join event e on e.id = f.event_id
        join booking b on b.id = e.booking_id join patient p on p.id = b.patient_id
      where f.position > :after and f.position <= :upTo and not e.imported and e.ends_at > e.occurred_at
        and (e.told_with is null or e.told_with = e.id)
        and (e.event_type in ('booking.booked', 'booking.requested', 'booking.declined',
                              'booking.rescheduled', 'booking.cancelled')
          or e.event_type = 'booking.held' and b.waitlist_entry_id is not null)
      """;

  /**
   * Longer than the mailer waits for a server. If the sender dies, another takes over after this.
   */
  private static final Duration LEASE = Duration.ofMinutes(2);

  /** How far ahead the clock of the replica that holds a lease may be. */
  private static final Duration CLOCK_DIFFERENCE = Duration.ofSeconds(30);

  private static final int PER_CLINIC_AND_ROUND = 10;

  /**
   * The due messages. All of a booking's messages share its latest due time and highest attempt
   * count, so they wait behind the one that has been tried.
   */
  private static final String DUE =
      """
      select kind, id from (
        select *, row_number() over (partition by clinic_id order by attempts, id) as turn from (
          select case when m.reminder then 'REMINDER' else 'CHANGE' end as kind, m.id, b.clinic_id,
            max(m.attempts) over booking as attempts, max(m.due_at) over booking as due_at
          from queued_mail m join booking b on b.id = m.booking_id window booking as (partition by m.booking_id)
          union all
          select kind, id, clinic_id, attempts, due_at from queued_notice) waiting
        where due_at <= ?) due
      where turn <= ? order by turn, attempts, id
      """;

  /** One booking's messages go in order, whichever replica sends them. */
  private static final String CLAIM_MAIL =
      """
      update queued_mail m set due_at = ?, attempts = attempts + 1
      where id = ? and due_at <= ? and id = (select min(id) from queued_mail where booking_id = m.booking_id)
      returning booking_id, event_id, queued_at, attempts
      """;

  private static final String CLAIM_NOTICE =
      """
      update queued_notice set due_at = ?, attempts = attempts + 1 where id = ? and due_at <= ?
      returning subject_id, coalesce(address_digest, ''), queued_at, attempts
      """;

  private final Session session;
  private final Sql sql;
  private final MailSender mailSender;
  private final Clock clock;

  /** What a message is about. */
  enum Kind {
    CHANGE,
    REMINDER,
    ADDRESS_REQUEST,
    WEBHOOK_LEFT_BEHIND;

    private boolean isAboutAVisit() {
      return this == CHANGE || this == REMINDER;
    }

    private String table() {
      return isAboutAVisit() ? "queued_mail" : "queued_notice";
    }
  }

  record Key(Kind kind, long id) {}

  /**
   * One message.
   *
   * @param subject a booking, a patient or a webhook
   * @param detail for a visit, the id of the event that it tells of or that gave the visit its
   *     time; for an address, its digest
   */
  record Item(Key key, UUID subject, String detail, Instant queuedAt, int attempts) {}

  MailQueueRepository(Session session, Sql sql, MailSender mailSender, Clock clock) {
    this.sql = sql;
    this.session = session;
    this.mailSender = mailSender;
    this.clock = clock;
  }

  static void measure(@Observes StartupEvent start, QueueMetrics queueMetrics) {
    queueMetrics.watch(
        "frontdesk.mail",
        "select count(*), min(queued_at) from (select queued_at from queued_mail union all select"
            + " queued_at from queued_notice) waiting");
  }

  void queueChanges(@Observes EventsPublished published) {
    if (!mailSender.isOpen()) {
      return;
    }
    session
        .createNativeMutationQuery(
            "insert into queued_mail (booking_id, event_id, reminder, queued_at, due_at) select"
                + " b.id, e.id, false, :now, :now "
                + NEWS_FOR_PATIENTS
                + " and (p.email is not null or p.account_id is not null) order by f.position")
        .setParameter("after", published.after())
        .setParameter("upTo", published.upTo())
        .setParameter("now", clock.instant())
        .executeUpdate();
  }

  void queueNotice(Kind kind, UUID clinic, UUID subject, @Nullable String addressDigest) {
    if (mailSender.isOpen()) {
      Instant now = clock.instant();
      sql.change(
          "insert into queued_notice (kind, clinic_id, subject_id, address_digest, queued_at,"
              + " due_at) values (?, ?, ?, ?, ?, ?)",
          kind.name(),
          clinic,
          subject,
          addressDigest,
          now,
          now);
    }
  }

  void handOver(@Observes PatientsMerged merge) {
    sql.change(
        "update queued_notice set subject_id = ? where subject_id = ?",
        merge.kept().id(),
        merge.duplicate().id());
  }

  void dropErased(@Observes PatientErased erasure) {
    UUID patient = erasure.patient().id();
    sql.change(
        "delete from queued_mail where booking_id in (select id from booking where patient_id = ?)",
        patient);
    sql.change("delete from queued_notice where subject_id = ?", patient);
  }

  /**
   * A few of each clinic's messages that are due, in turns. Those that have failed before come
   * last.
   */
  List<Key> due() {
    return sql.list(
        DUE,
        row -> new Key(Kind.valueOf(row.getString(1)), row.getLong(2)),
        clock.instant(),
        PER_CLINIC_AND_ROUND);
  }

  /** Takes a message, unless another replica has. */
  Optional<Item> claim(Key key) {
    Instant now = clock.instant();
    return sql.first(
        key.kind().isAboutAVisit() ? CLAIM_MAIL : CLAIM_NOTICE,
        row ->
            new Item(
                key,
                row.getObject(1, UUID.class),
                row.getString(2),
                requireNonNull(Sql.instant(row, 3)),
                row.getInt(4)),
        now.plus(LEASE),
        key.id(),
        now);
  }

  void postpone(Item item, Duration pause) {
    sql.change(
        "update " + item.key().kind().table() + " set due_at = ? where id = ?",
        clock.instant().plus(pause),
        item.key().id());
  }

  /** Makes an account's waiting messages due, but none that a sender may be holding. */
  void hasten(UUID account) {
    Instant now = clock.instant();
    sql.change(
        """
        update queued_mail set due_at = ? where due_at > ? and booking_id in (
          select b.id from booking b join patient p on p.id = b.patient_id where p.account_id = ?)
        """,
        now,
        now.plus(LEASE).plus(CLOCK_DIFFERENCE),
        account);
  }

  void remove(Item item) {
    sql.change("delete from " + item.key().kind().table() + " where id = ?", item.key().id());
  }
}
