package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import dev.frontdesk.kit.zones.ZoneRulesSnapshot;
import dev.frontdesk.scheduling.changes.ChangeRepository;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.ZoneId;
import java.util.UUID;
import org.hibernate.Session;
import org.jboss.logging.Logger;

/**
 * Gives a clinic other zone rules, because its zone is corrected or because a newer JDK has them.
 * Its time off keeps its clock times here, and booking does the same for visits when it reads of
 * the new rules.
 */
@Singleton
final class ZoneRuleUpdater {
  private static final Logger LOG = Logger.getLogger(ZoneRuleUpdater.class);

  private final Session session;
  private final Sql sql;
  private final ChangeRepository changes;
  private final Clock clock;
  private final QueueMetrics queueMetrics;

  private volatile boolean checkedOnce;

  ZoneRuleUpdater(
      Session session, Sql sql, ChangeRepository changes, Clock clock, QueueMetrics queueMetrics) {
    this.session = session;
    this.sql = sql;
    this.changes = changes;
    this.clock = clock;
    this.queueMetrics = queueMetrics;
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
   * Only newer zone data wins, so that replicas which differ do not undo each other. Data that was
   * patched and kept its version wins once, when its replica starts.
   */
  @Scheduled(every = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void followNewRules() {
    String older =
        "(wall_clock is null or not starts_with(wall_clock, time_zone || ' ') or zone_data collate"
            + " \"C\" "
            + (checkedOnce ? "<" : "<=")
            + " ?)";
    for (String zone :
        sql.list(
            "select distinct time_zone from clinic where " + older,
            row -> row.getString(1),
            ZoneRulesSnapshot.zoneData())) {
      if (ZoneId.getAvailableZoneIds().contains(zone)) {
        followRulesOf(zone, older);
      }
    }
    checkedOnce = true;
  }

  private void followRulesOf(String zone, String older) {
    String rules = ZoneRulesSnapshot.of(ZoneId.of(zone)).toString();
    String version = ZoneRulesSnapshot.zoneData();
    sql.change(
        "update clinic set zone_data = ? where wall_clock = ? and zone_data collate \"C\" < ?",
        version,
        rules,
        version);
    String outdated =
        "select id from clinic where time_zone = ? and wall_clock is distinct from ? and " + older;
    for (UUID id : sql.list(outdated, row -> row.getObject(1, UUID.class), zone, rules, version)) {
      try {
        Transactions.run(
            () -> {
              if (sql.first(
                      outdated + " and id = ? for update", row -> true, zone, rules, version, id)
                  .isPresent()) {
                Clinic clinic = session.find(Clinic.class, id);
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
    session
        .createSelectionQuery(
            "from TimeOff where clinic = :clinic and endsAt > :now", TimeOff.class)
        .setParameter("clinic", clinic)
        .setParameter("now", clock.instant())
        .setLockMode(LockModeType.PESSIMISTIC_WRITE)
        .getResultList()
        .forEach(timeOff -> timeOff.keepClockTimes(before, after));
    return true;
  }
}
