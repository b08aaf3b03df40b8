package dev.frontdesk.booking.channels.waitlist;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.diary.bookings.TimeGivenUp;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.copy.ClocksChanged;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.kit.store.Sql;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;

/**
 * Remembers the times that a patient gave up while on the waitlist, so that they are not offered
 * back.
 */
@Singleton
final class PassedTimeRepository {
  private final Session session;
  private final Sql sql;
  private final Clock clock;

  private record Passed(UUID entry, UUID doctor, Interval time) {}

  PassedTimeRepository(Session session, Sql sql, Clock clock) {
    this.session = session;
    this.sql = sql;
    this.clock = clock;
  }

  List<Interval> of(WaitlistEntry entry, Doctor doctor) {
    return sql.list(
        "select * from passed_time where entry_id = ? and doctor_id = ? and ends_at > ?",
        row -> read(row).time(),
        entry.id(),
        doctor.id(),
        clock.instant());
  }

  void remember(@Observes TimeGivenUp givenUp) {
    session.flush();
    sql.change(
        "insert into passed_time select id, ?, ?, ? from waitlist_entry where patient_id = ? and"
            + " status in ('WAITING', 'OFFERED')",
        givenUp.doctor().id(),
        givenUp.time().start(),
        givenUp.time().end(),
        givenUp.patient().id());
  }

  void keepClockTimes(@Observes ClocksChanged change) {
    for (Passed passed :
        sql.list(
            "delete from passed_time p using doctor d where d.id = p.doctor_id and d.clinic_id = ?"
                + " and p.ends_at > ? returning p.*",
            PassedTimeRepository::read,
            change.clinic(),
            clock.instant())) {
      Interval time = change.moved(passed.time());
      sql.change(
          "insert into passed_time values (?, ?, ?, ?)",
          passed.entry(),
          passed.doctor(),
          time.start(),
          time.end());
    }
  }

  private static Passed read(ResultSet row) throws SQLException {
    return new Passed(
        row.getObject(1, UUID.class),
        row.getObject(2, UUID.class),
        new Interval(requireNonNull(Sql.instant(row, 3)), requireNonNull(Sql.instant(row, 4))));
  }
}
