package dev.frontdesk.booking.schedule.copy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.support.turns.ClinicTurns;
import dev.frontdesk.booking.support.turns.ClinicWork;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.hibernate.Session;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Applies what {@link ScheduleChangeRepository} has stored, one change a turn. A clinic's own
 * change goes before its doctors', and hours wait until the copy has the zone rules that they were
 * worked out with.
 */
@Singleton
public final class ScheduleChangeWorker implements ClinicWork {
  private static final Logger LOG = Logger.getLogger(ScheduleChangeWorker.class);

  private static final String DUE =
      """
      from schedule_change s left join clinic c on c.id = s.clinic_id
      where s.due_at <= now() and (s.subject_id = s.clinic_id or s.published is null
        or c.id is not null and coalesce(s.clock_tag = c.clock_tag, true))
      """;

  private final Sql sql;
  private final Session session;
  private final AdvisoryLocks locks;
  private final ScheduleCopyWriter copy;
  private final QueueMetrics queueMetrics;

  /** {@code arrival} tells it from a later change to the same subject, which takes its row. */
  private record Change(UUID subject, long arrival, @Nullable String published) {}

  ScheduleChangeWorker(
      Sql sql,
      Session session,
      AdvisoryLocks locks,
      ScheduleCopyWriter copy,
      QueueMetrics queueMetrics) {
    this.sql = sql;
    this.session = session;
    this.locks = locks;
    this.copy = copy;
    this.queueMetrics = queueMetrics;
  }

  static void measure(@Observes StartupEvent start, QueueMetrics queueMetrics) {
    queueMetrics.watch(
        "frontdesk.schedule.changes", "select count(*), min(received_at) from schedule_change");
  }

  @Override
  public List<UUID> clinicsWithWork() {
    return sql.list("select distinct s.clinic_id " + DUE, row -> row.getObject(1, UUID.class));
  }

  @Override
  public boolean takeTurn(UUID clinic) {
    AtomicReference<Change> taken = new AtomicReference<>();
    try {
      return Transactions.call(
          () -> {
            locks.take(ClinicTurns.lockOf(clinic));
            Optional<Change> next = next(clinic);
            next.ifPresent(
                change -> {
                  taken.set(change);
                  apply(clinic, change);
                });
            return next.isPresent();
          });
    } catch (RuntimeException e) {
      Change failed = taken.get();
      if (failed == null) {
        throw e;
      }
      sql.change(
          "update schedule_change set failures = failures + 1, due_at = now() + least(failures *"
              + " failures + 1, 300) * interval '1 second' where subject_id = ? and arrival = ?",
          failed.subject(),
          failed.arrival());
      queueMetrics.setAside("schedule-changes");
      LOG.errorf(e, "Cannot apply the change to %s, and sets it aside", failed.subject());
      return true;
    }
  }

  private Optional<Change> next(UUID clinic) {
    return sql.first(
        "select s.subject_id, s.arrival, s.published "
            + DUE
            + " and s.clinic_id = ? order by s.subject_id <> s.clinic_id, s.arrival limit 1",
        row -> new Change(row.getObject(1, UUID.class), row.getLong(2), row.getString(3)),
        clinic);
  }

  private void apply(UUID clinic, Change change) {
    boolean ofClinic = change.subject().equals(clinic);
    String published = change.published();
    if (published == null && ofClinic) {
      copy.dropClinic(clinic);
    } else if (published == null) {
      copy.dropDoctor(change.subject());
    } else if (ofClinic) {
      copy.copyClinic(clinic, parse(published));
    } else {
      copy.copyDoctor(change.subject(), parse(published));
    }
    // The row is locked last, because the feed's reader would wait for it.
    session.flush();
    sql.change(
        "delete from schedule_change where subject_id = ? and arrival = ?",
        change.subject(),
        change.arrival());
  }

  private static JsonNode parse(String published) {
    try {
      return Json.parse(published);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
