package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Transactions;
import dev.frontdesk.kit.zones.ZoneRulesSnapshot;
import dev.frontdesk.scheduling.changes.ChangeRepository;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneId;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Changes a clinic's zone rules when its zone is corrected, or when a newer JDK has newer rules.
 * Time off keeps its local times. Booking does the same for visits when it reads the new rules from
 * the feed.
 */
@Singleton
final class ZoneRuleUpdater {
  private static final Logger LOG = Logger.getLogger(ZoneRuleUpdater.class);

  private final ChangeRepository changes;
  private final Clock clock;
  private final QueueMetrics queueMetrics;
  private final ClinicRepository clinics;
  private final TimeOffRepository timesOff;
  private final RoomTimeOffRepository roomTimesOff;

  private volatile boolean checkedOnce;

  ZoneRuleUpdater(
      ChangeRepository changes,
      Clock clock,
      QueueMetrics queueMetrics,
      ClinicRepository clinics,
      TimeOffRepository timesOff,
      RoomTimeOffRepository roomTimesOff) {
    this.changes = changes;
    this.clock = clock;
    this.queueMetrics = queueMetrics;
    this.clinics = clinics;
    this.timesOff = timesOff;
    this.roomTimesOff = roomTimesOff;
  }

  /** Updates a locked clinic. */
  void update(Clinic clinic, Submission form) {
    ZoneId zone = clinic.timeZone();
    ZoneRulesSnapshot before = clinic.wallClock();
    clinic.update(form);
    if (!clinic.timeZone().equals(zone)) {
      adoptRules(clinic, before);
    }
  }

  /**
   * Adopts this JDK's zone data only if it is newer, so that replicas with different JDKs do not
   * undo each other. Data of the same version, which may have been patched, is adopted once, when
   * the replica starts.
   */
  @Scheduled(
      every = KitConfig.UPKEEP_PERIOD,
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void followNewRules() {
    for (String zone : clinics.zonesWithOlderRules(!checkedOnce)) {
      if (ZoneId.getAvailableZoneIds().contains(zone)) {
        followRulesOf(zone);
      }
    }
    checkedOnce = true;
  }

  private void followRulesOf(String zone) {
    String rules = ZoneRulesSnapshot.of(ZoneId.of(zone)).toString();
    String version = ZoneRulesSnapshot.zoneData();
    clinics.noteRulesAreCurrent(rules);
    for (UUID id : clinics.withOutdatedRules(zone, rules, !checkedOnce)) {
      try {
        Transactions.run(
            () -> {
              Clinic clinic = clinics.lockIfOutdated(id, zone, rules, !checkedOnce).orElse(null);
              if (clinic != null) {
                ZoneRulesSnapshot before = clinic.wallClock();
                if (adoptRules(clinic, before)) {
                  LOG.infof("Clinic %s takes the rules for %s of zone data %s", id, zone, version);
                }
                changes.ofClinic(id);
              }
            });
      } catch (RuntimeException e) {
        queueMetrics.setAside("zone-rules");
        LOG.errorf(e, "Clinic %s cannot take the new rules for %s", id, zone);
      }
    }
  }

  /** Says whether the clocks differ. */
  private boolean adoptRules(Clinic clinic, ZoneRulesSnapshot before) {
    clinic.adoptZoneRules();
    ZoneRulesSnapshot after = clinic.wallClock();
    if (after.readsLike(before)) {
      return false;
    }
    Stream.concat(
            timesOff.lockNotOver(clinic, clock.instant()).stream(),
            roomTimesOff.lockNotOver(clinic, clock.instant()).stream())
        .forEach(timeOff -> timeOff.keepClockTimes(before, after));
    return true;
  }
}
