package dev.frontdesk.booking.records.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventRecorded;
import dev.frontdesk.booking.records.patients.ErasureAsked;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.support.contract.BookingConfig;
import dev.frontdesk.booking.support.exports.RowsExported;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.Disclosures;
import dev.frontdesk.kit.resource.PatientData;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.Transactions;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/**
 * Takes note of accesses, and writes them once a second, so that no request waits for a write. A
 * crash loses what has not been written. What patients do themselves, and what Frontdesk does by
 * itself, is left out.
 */
@Singleton
@Startup
public final class AccessLog {
  private static final Logger LOG = Logger.getLogger(AccessLog.class);
  private static final int MOST_WAITING = 50_000;
  private static final int IN_ONE_WRITE = 2_000;

  private final AccessEntryRepository entries;
  private final PatientRepository patients;
  private final IdGenerator ids;
  private final Clock clock;
  private final boolean on;
  private final BlockingQueue<Sighting.Noted> waiting = new LinkedBlockingQueue<>();

  /** Spares the database most repeats. It finds the others itself, also those of other replicas. */
  private final Cache<Sighting, Boolean> recent;

  AccessLog(
      AccessEntryRepository entries,
      PatientRepository patients,
      IdGenerator ids,
      Clock clock,
      BookingConfig config,
      MeterRegistry metrics) {
    if (config.accessLogDays() < 0) {
      throw new IllegalArgumentException("FRONTDESK_BOOKING_ACCESS_LOG_DAYS must be 0 or more");
    }
    this.entries = entries;
    this.patients = patients;
    this.ids = ids;
    this.clock = clock;
    this.on = config.accessLogDays() > 0;
    this.recent =
        Caffeine.newBuilder()
            .maximumSize(MOST_WAITING)
            .executor(Runnable::run)
            .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
            .expireAfterWrite(Duration.ofMinutes(1))
            .build();
    metrics.gaugeCollectionSize("frontdesk.access.log.backlog", List.of(), waiting);
  }

  /** For what is shown in another way than as a document. */
  public void read(Actor reader, Access what, Collection<PatientData.Concern> shown) {
    shown.forEach(patient -> read(new Sighting(reader, what, patient, false)));
  }

  /** A form's answer needs no entry beside that of the change which the form has just made. */
  void answered(Caller caller, Disclosures answer, boolean afterAWrite) {
    for (Disclosures.Shown shown : answer.all()) {
      Actor actor = Actor.of(caller, shown.concern().clinic());
      Sighting sighting =
          new Sighting(
              actor, Access.toRead(shown.type(), answer.outermostType()), shown.concern(), false);
      if (!afterAWrite) {
        read(sighting);
      } else if (Access.CHANGES.stream()
          .noneMatch(
              change ->
                  recent.getIfPresent(new Sighting(actor, change, shown.concern(), false))
                      != null)) {
        note(sighting);
      }
    }
  }

  void changed(@Observes(during = TransactionPhase.AFTER_SUCCESS) EventRecorded event) {
    note(new Sighting(event.actor(), Access.toCause(event), event.patient(), false));
  }

  void exported(@Observes RowsExported rows) {
    rows.patients().stream()
        .collect(Collectors.groupingBy(PatientData.Concern::clinic))
        .forEach(
            (clinic, held) -> {
              boolean bulk = held.size() > 1 || !rows.whole();
              read(
                  new Sighting(
                      Actor.of(rows.caller(), clinic),
                      Access.EXPORT,
                      bulk
                          ? new PatientData.Concern(clinic, patients.newestAt(clinic))
                          : held.get(0),
                      bulk));
            });
  }

  /** Writes what is waiting now. What cannot be written goes on waiting. */
  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  public synchronized void write() {
    for (int left = waiting.size(); left > 0; left -= IN_ONE_WRITE) {
      List<Sighting.Noted> batch = new ArrayList<>();
      waiting.drainTo(batch, IN_ONE_WRITE);
      try {
        Transactions.run(() -> entries.add(batch));
      } catch (RuntimeException e) {
        waiting.addAll(batch);
        LOG.warnf(
            "%d entries of the access log are waiting to be written: %s",
            waiting.size(), e.getMessage());
        return;
      }
    }
  }

  /** So that the erasure finds the person's name in what this replica has noted. */
  void writeBeforeErasing(@Observes ErasureAsked erasure) {
    write();
  }

  void writeBeforeStopping(@Observes ShutdownEvent shutdown) {
    write();
  }

  /** Data is not shown without an entry. A change has happened already, and is always noted. */
  private void read(Sighting sighting) {
    if (isLogged(sighting.actor()) && waiting.size() >= MOST_WAITING) {
      throw Problems.SERVICE_UNAVAILABLE.because(Messages.get("booking.access.log-behind"));
    }
    note(sighting);
  }

  private void note(Sighting sighting) {
    if (isLogged(sighting.actor()) && recent.asMap().putIfAbsent(sighting, true) == null) {
      waiting.add(
          new Sighting.Noted(sighting, ids.next(), clock.instant().truncatedTo(ChronoUnit.MILLIS)));
    }
  }

  private boolean isLogged(Actor actor) {
    return on && (actor.staff() || actor.means().client() != null);
  }
}
