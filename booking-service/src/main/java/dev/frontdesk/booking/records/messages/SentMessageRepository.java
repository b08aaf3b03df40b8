package dev.frontdesk.booking.records.messages;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.records.patients.PatientErased;
import dev.frontdesk.booking.records.patients.PatientsMerged;
import dev.frontdesk.booking.support.contract.BookingConfig;
import dev.frontdesk.kit.store.Sql;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The table {@code sent_message}. */
@Singleton
public final class SentMessageRepository {
  /** A message's links open the visit without a sign-in, so they are not kept. */
  private static final Pattern LINK = Pattern.compile("https?://\\S+");

  /**
   * A mail, or with no subject a text. Its address is not kept, since it may be another person's.
   */
  public record Sent(long id, Instant at, @Nullable String subject, String body) {}

  private final Sql sql;
  private final Clock clock;
  private final BookingConfig config;

  SentMessageRepository(Sql sql, Clock clock, BookingConfig config) {
    this.sql = sql;
    this.clock = clock;
    this.config = config;
  }

  /** It waits for an erasure or a merge that is under way, and follows its outcome. */
  public void add(UUID patient, @Nullable String subject, String body) {
    if (config.accessLogDays() > 0) {
      sql.change(
          "insert into sent_message (patient_id, sent_at, subject, body) select"
              + " coalesce(merged_into, id), ?, ?, ? from patient where id = ? and not erased for"
              + " share",
          clock.instant(),
          subject,
          LINK.matcher(body).replaceAll("[link]"),
          patient);
    }
  }

  /** Oldest first. */
  public List<Sent> of(UUID patient, long after, int most) {
    return sql.list(
        "select id, sent_at, subject, body from sent_message where patient_id = ? and id > ? order"
            + " by id limit ?",
        row ->
            new Sent(
                row.getLong(1),
                requireNonNull(Sql.instant(row, 2)),
                row.getString(3),
                row.getString(4)),
        patient,
        after,
        most);
  }

  /** Says whether there were any. */
  public boolean deleteSomeBefore(Instant time, int most) {
    return sql.change(
            "delete from sent_message where id in (select id from sent_message where sent_at < ?"
                + " limit ?)",
            time,
            most)
        > 0;
  }

  void handOver(@Observes PatientsMerged merge) {
    sql.change(
        "update sent_message set patient_id = ? where patient_id = ?",
        merge.kept().id(),
        merge.duplicate().id());
  }

  void dropErased(@Observes PatientErased erasure) {
    sql.change(
        "delete from sent_message where patient_id = any (?)",
        (Object) erasure.records().toArray(UUID[]::new));
  }
}
