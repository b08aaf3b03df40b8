package dev.frontdesk.booking.schedule.copy;

import dev.frontdesk.booking.support.turns.ClinicTurns;
import dev.frontdesk.booking.support.turns.ClinicWork;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.logging.Logger;

/**
 * Releases the starts that shifts keep back, once they are near enough. They then count as new
 * hours, which the waitlist gets first.
 */
@Singleton
public final class ReleaseWorker implements ClinicWork {
  private static final Logger LOG = Logger.getLogger(ReleaseWorker.class);
  private static final Duration SET_ASIDE_FOR = Duration.ofSeconds(30);

  private final AdvisoryLocks locks;
  private final ClinicTurns turns;
  private final ScheduleCopyWriter copy;
  private final DoctorRepository doctors;
  private final QueueMetrics queueMetrics;
  private final Clock clock;

  ReleaseWorker(
      AdvisoryLocks locks,
      ClinicTurns turns,
      ScheduleCopyWriter copy,
      DoctorRepository doctors,
      QueueMetrics queueMetrics,
      Clock clock) {
    this.locks = locks;
    this.turns = turns;
    this.copy = copy;
    this.doctors = doctors;
    this.queueMetrics = queueMetrics;
    this.clock = clock;
  }

  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  public void releaseDue() {
    turns.start(this);
  }

  @Override
  public List<UUID> clinicsWithWork() {
    return doctors.clinicsWithDueReleases(clock.instant());
  }

  @Override
  public boolean takeTurn(UUID clinic) {
    Optional<UUID> next = doctors.withDueRelease(clinic, clock.instant());
    next.ifPresent(doctor -> release(clinic, doctor));
    return next.isPresent();
  }

  private void release(UUID clinic, UUID doctor) {
    try {
      Transactions.run(
          () -> {
            locks.take(ClinicTurns.lockOf(clinic));
            copy.release(doctor);
          });
    } catch (RuntimeException e) {
      doctors.postponeRelease(doctor, clock.instant().plus(SET_ASIDE_FOR));
      queueMetrics.setAside("releases");
      LOG.errorf(e, "Cannot release the times of doctor %s, and sets them aside", doctor);
    }
  }
}
