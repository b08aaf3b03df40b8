package dev.frontdesk.booking.notifications.mail;

import dev.frontdesk.booking.records.events.Event;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ClocksChanged;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.zones.ZoneRulesSnapshot;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.function.UnaryOperator;

/**
 * Remembers a clinic's former zones, so that mail which was delayed past a change of zone still
 * names the right local time.
 */
@Singleton
final class FormerZoneRepository {
  private final Sql sql;
  private final IdGenerator ids;
  private final Clock clock;

  FormerZoneRepository(Sql sql, IdGenerator ids, Clock clock) {
    this.sql = sql;
    this.ids = ids;
    this.clock = clock;
  }

  /**
   * Records the old zone. It runs first among the observers, because the events that the change
   * itself causes are already in the new zone.
   */
  void keep(@Observes @Priority(0) ClocksChanged change) {
    Instant now = clock.instant();
    sql.change(
        "delete from former_clock where clinic_id = ? and ended_at < ?",
        change.clinic(),
        now.minus(MailOutbox.TRIED_FOR));
    sql.change(
        "insert into former_clock (id, clinic_id, ended_at, wall_clock) values (?, ?, ?, ?)",
        ids.next(),
        change.clinic(),
        now,
        change.before().toString());
  }

  /** Turns an instant that the event names into the one that has the same clock time now. */
  UnaryOperator<Instant> since(Event event, Clinic clinic) {
    return sql.first(
            "select wall_clock from former_clock where clinic_id = ? and id > ? order by id limit"
                + " 1",
            row -> ZoneRulesSnapshot.parse(row.getString(1)),
            clinic.id(),
            event.id())
        .<UnaryOperator<Instant>>map(
            then -> instant -> ZoneRulesSnapshot.of(clinic.zone()).boundAs(then, instant))
        .orElse(UnaryOperator.identity());
  }
}
