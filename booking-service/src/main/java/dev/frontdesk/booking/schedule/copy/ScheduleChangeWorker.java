package dev.frontdesk.booking.schedule.copy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.schedule.copy.ScheduleChangeRepository.Change;
import dev.frontdesk.booking.support.turns.ClinicTurns;
import dev.frontdesk.booking.support.turns.ClinicWork;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jboss.logging.Logger;

/**
 * Applies what {@link ScheduleChangeRepository} has stored, one change a turn. A clinic's own
 * change goes before its doctors', and hours wait until the copy has the zone rules that they were
 * worked out with.
 */
@Singleton
public final class ScheduleChangeWorker implements ClinicWork {
  private static final Logger LOG = Logger.getLogger(ScheduleChangeWorker.class);

  private final AdvisoryLocks locks;
  private final ScheduleCopyWriter copy;
  private final QueueMetrics queueMetrics;
  private final ScheduleChangeRepository changes;
  private final DoctorRepository doctors;

  ScheduleChangeWorker(
      AdvisoryLocks locks,
      ScheduleCopyWriter copy,
      QueueMetrics queueMetrics,
      ScheduleChangeRepository changes,
      DoctorRepository doctors) {
    this.locks = locks;
    this.copy = copy;
    this.queueMetrics = queueMetrics;
    this.changes = changes;
    this.doctors = doctors;
  }

  @Override
  public List<UUID> clinicsWithWork() {
    return changes.clinicsWithDueChanges();
  }

  @Override
  public boolean takeTurn(UUID clinic) {
    AtomicReference<Change> taken = new AtomicReference<>();
    try {
      return Transactions.call(
          () -> {
            locks.take(ClinicTurns.lockOf(clinic));
            Optional<Change> next = changes.next(clinic);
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
      changes.setAside(failed);
      queueMetrics.setAside("schedule-changes");
      LOG.errorf(e, "Cannot apply the change to %s, and sets it aside", failed.subject());
      return true;
    }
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
    // Flush first, so that the change's row is locked last: the feed's reader would wait for it.
    doctors.flush();
    changes.remove(change);
  }

  private static JsonNode parse(String published) {
    try {
      return Json.parse(published);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
