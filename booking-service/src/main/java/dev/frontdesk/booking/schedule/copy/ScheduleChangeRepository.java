package dev.frontdesk.booking.schedule.copy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Stores the pages of scheduling's feed, each once and in order, however many replicas read it.
 * {@link ScheduleChangeWorker} applies them later, so storing never waits for a clinic's lock.
 */
@Singleton
public final class ScheduleChangeRepository {
  private static final Logger LOG = Logger.getLogger(ScheduleChangeRepository.class);

  private static final String STORE =
      """
      insert into schedule_change (subject_id, clinic_id, published, clock_tag, due_at) values (?, ?, ?, ?, now())
      on conflict (subject_id) do update set arrival = excluded.arrival, published = excluded.published,
        clock_tag = excluded.clock_tag, received_at = now(), due_at = now(), failures = 0
      """;

  private static final String DUE =
      """
      from schedule_change s left join clinic c on c.id = s.clinic_id
      where s.due_at <= now() and (s.subject_id = s.clinic_id or s.published is null
        or c.id is not null and coalesce(s.clock_tag = c.clock_tag, true))
      """;

  private final Sql sql;
  private final Counter rereads;

  /**
   * How far the feed has been read.
   *
   * @param stamp scheduling's mark of that position
   * @param rereading whether it is being read from its start, to learn what scheduling still has
   */
  public record Cursor(long position, @Nullable String stamp, boolean rereading) {}

  /**
   * A stored change. A later change to the same subject replaces its row, and has another {@code
   * arrival}.
   */
  record Change(UUID subject, long arrival, @Nullable String published) {}

  ScheduleChangeRepository(Sql sql, MeterRegistry metrics) {
    this.sql = sql;
    rereads = metrics.counter("frontdesk.schedule.feed.rereads");
  }

  public Cursor cursor() {
    return cursor("");
  }

  /** Takes the page that follows the cursor. Says whether there is more to read. */
  public boolean receive(Cursor after, JsonNode page) {
    boolean more = page.path("more").asBoolean();
    boolean restored = isAnotherFeed(after, page);
    if (!restored && !after.rereading() && page.path("changes").isEmpty()) {
      return more;
    }
    return Transactions.call(
        () -> {
          Cursor present = cursor(" for update");
          if (!present.equals(after)) {
            // Another replica was quicker, but its page may be older than this one.
            return true;
          }
          if (restored) {
            startOver(after);
            return true;
          }
          store(page.path("changes"));
          if (after.rereading() && !more) {
            sql.change(
                "update schedule_change set due_at = now(), received_at = now() where due_at is"
                    + " null");
            sql.change("update schedule_cursor set rereading = false");
          }
          return more;
        });
  }

  private Cursor cursor(String lock) {
    return sql.first(
            "select read_position, stamp, rereading from schedule_cursor" + lock,
            row -> new Cursor(row.getLong(1), row.getString(2), row.getBoolean(3)))
        .orElseThrow();
  }

  /**
   * Whether the page's stamp shows a different feed, as after a restore. Scheduling of release 0.1
   * sends no stamps, and is trusted.
   */
  private static boolean isAnotherFeed(Cursor after, JsonNode page) {
    String stamp = page.path("afterStamp").textValue();
    return after.position() > 0
        && stamp != null
        && (after.stamp() == null ? stamp.isEmpty() : !stamp.equals(after.stamp()));
  }

  private void store(JsonNode changes) {
    for (JsonNode change : changes) {
      JsonNode published = change.has("clinic") ? change.path("clinic") : change.path("doctor");
      if (published.isObject()) {
        UUID id = UUID.fromString(published.path("id").asText());
        UUID clinic =
            change.has("clinic") ? id : UUID.fromString(published.path("clinic").asText());
        sql.change(STORE, id, clinic, published.toString(), published.path("clockTag").textValue());
      } else if (change.has("subject")) {
        // Scheduling still has the subject but could not publish it, so it must not count as lost.
        sql.change(
            "delete from schedule_change where subject_id = ? and published is null",
            UUID.fromString(change.path("subject").asText()));
      }
    }
    if (!changes.isEmpty()) {
      JsonNode last = changes.path(changes.size() - 1);
      long position = last.path("position").asLong();
      sql.change(
          "update schedule_cursor set read_position = ?, stamp = ?, position = greatest(position,"
              + " ?)",
          position,
          last.path("stamp").textValue(),
          position);
    }
  }

  /**
   * Rereads the feed from its start. Every clinic and doctor is marked as lost until it appears in
   * the feed again.
   */
  private void startOver(Cursor after) {
    LOG.warnf(
        "Scheduling's feed is not the one that was read up to position %d, as after a restore of"
            + " its database. Reading it again from its start",
        after.position());
    rereads.increment();
    sql.change(
        "update schedule_cursor set position = 0, read_position = 0, stamp = null, rereading ="
            + " true");
    sql.change(
        "update schedule_change set published = null, clock_tag = null, due_at = null, failures ="
            + " 0, arrival = default");
    sql.change(
        "insert into schedule_change (subject_id, clinic_id) select id, id from clinic union all"
            + " select id, clinic_id from doctor on conflict do nothing");
  }

  static void measure(@Observes StartupEvent start, QueueMetrics queueMetrics) {
    queueMetrics.watch(
        "frontdesk.schedule.changes", "select count(*), min(received_at) from schedule_change");
  }

  Optional<Change> next(UUID clinic) {
    return sql.first(
        "select s.subject_id, s.arrival, s.published "
            + DUE
            + " and s.clinic_id = ? order by s.subject_id <> s.clinic_id, s.arrival limit 1",
        row -> new Change(row.getObject(1, UUID.class), row.getLong(2), row.getString(3)),
        clinic);
  }

  List<UUID> clinicsWithDueChanges() {
    return sql.list("select distinct s.clinic_id " + DUE, row -> row.getObject(1, UUID.class));
  }

  /** Each failure makes the wait longer, up to five minutes. */
  void setAside(Change failed) {
    sql.change(
        "update schedule_change set failures = failures + 1, due_at = now() + least(failures *"
            + " failures + 1, 300) * interval '1 second' where subject_id = ? and arrival = ?",
        failed.subject(),
        failed.arrival());
  }

  void remove(Change change) {
    sql.change(
        "delete from schedule_change where subject_id = ? and arrival = ?",
        change.subject(),
        change.arrival());
  }
}
