package dev.frontdesk.scheduling.changes;

import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Moves subjects to the end of the feed that have not changed themselves, a few at a time. */
@Singleton
final class ChangeRepublisher {
  private static final Duration ROLL_AFTER = Duration.ofDays(1);

  /** Few enough that a real change never waits long behind them in the feed. */
  private static final int ROLLED_AT_ONCE = 25;

  private final ChangeRepository changes;
  private final Sql sql;

  private final Clock clock;

  ChangeRepublisher(ChangeRepository changes, Sql sql, Clock clock) {
    this.changes = changes;
    this.sql = sql;

    this.clock = clock;
  }

  /** Each clinic with more doctors than one portion gets another portion. */
  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void followClinics() {
    for (UUID clinic : subjects("doctors_follow")) {
      Transactions.run(
          () -> {
            changes.lock();
            changes.moveDoctorsBehind(clinic);
          });
    }
  }

  /** Publishes each doctor anew once a day, which is what moves the horizon forward. */
  @Scheduled(every = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  @Transactional
  void rollHorizon() {
    changes.lock();
    Instant now = clock.instant();
    sql.change(
        """
        update change set position = nextval('change_position'), marked_at = ?
        where subject_id in (
          select subject_id from change where kind = 'doctor' and marked_at <= ?
          order by marked_at limit ?)
        """,
        now,
        now.minus(ROLL_AFTER),
        ROLLED_AT_ONCE);
  }

  @Scheduled(every = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void retrySetAside() {
    subjects("retry_at <= now() and kind = 'clinic'")
        .forEach(clinic -> Transactions.run(() -> changes.ofClinic(clinic)));
    subjects("retry_at <= now() and kind = 'doctor'")
        .forEach(doctor -> Transactions.run(() -> changes.ofDoctor(doctor)));
  }

  /** A reader whose stamp is forgotten only reads the feed once more. */
  @Scheduled(every = "1h", delayed = "1m")
  void forgetOldStamps() {
    sql.change(
        "delete from change_stamp s where stamped_at < now() - interval '30 days' and not exists"
            + " (select from change where position = s.position)");
  }

  private List<UUID> subjects(String condition) {
    return sql.list(
        "select subject_id from change where "
            + condition
            + " order by position limit "
            + ROLLED_AT_ONCE,
        row -> row.getObject(1, UUID.class));
  }
}
