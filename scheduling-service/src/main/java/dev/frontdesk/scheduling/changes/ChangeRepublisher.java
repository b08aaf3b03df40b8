package dev.frontdesk.scheduling.changes;

import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/**
 * Republishes clinics and doctors that have not changed themselves, a few at a time, by moving them
 * to the end of the feed.
 */
@Singleton
final class ChangeRepublisher {
  private static final Duration ROLL_AFTER = Duration.ofDays(1);

  /** Few enough that a real change never waits long behind them in the feed. */
  private static final int ROLLED_AT_ONCE = 25;

  private final ChangeRepository changes;

  private final Clock clock;

  ChangeRepublisher(ChangeRepository changes, Clock clock) {
    this.changes = changes;

    this.clock = clock;
  }

  /** Each clinic with more doctors than one portion gets another portion. */
  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void followClinics() {
    for (UUID clinic : changes.clinicsWithDoctorsBehind(ROLLED_AT_ONCE)) {
      Transactions.run(
          () -> {
            changes.lock();
            changes.moveDoctorsBehind(clinic);
          });
    }
  }

  /** Publishes each doctor anew once a day, which is what moves the horizon forward. */
  @Scheduled(
      every = KitConfig.UPKEEP_PERIOD,
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  @Transactional
  void rollHorizon() {
    changes.lock();
    Instant now = clock.instant();
    changes.moveDoctorsMarkedBy(now.minus(ROLL_AFTER), ROLLED_AT_ONCE);
  }

  @Scheduled(
      every = KitConfig.UPKEEP_PERIOD,
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void retrySetAside() {
    changes
        .dueForRetry("clinic", ROLLED_AT_ONCE)
        .forEach(clinic -> Transactions.run(() -> changes.ofClinic(clinic)));
    changes
        .dueForRetry("doctor", ROLLED_AT_ONCE)
        .forEach(doctor -> Transactions.run(() -> changes.ofDoctor(doctor)));
  }

  /** A reader whose stamp is forgotten only reads the feed once more. */
  @Scheduled(every = "1h", delayed = "1m")
  void forgetOldStamps() {
    changes.forgetOldStamps();
  }
}
