package dev.frontdesk.acceptance.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.Service;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes wrong for one clinic, or between the two databases, does not stop the feed. */
class ScheduleFeedTest {
  private final TestClinic clinic = TestClinic.open();
  private final Resource doctor = clinic.doctor("10:00", "10:30");

  @Test
  void aClinicThatIsBusyDoesNotHoldUpAnothersTimeOff() throws SQLException {
    TestClinic busy = TestClinic.open();
    Resource busyDoctor = busy.doctor("10:00", "10:30");
    try (Connection lock = Frontdesk.system().database(Service.BOOKING).connect();
        Statement statement = lock.createStatement()) {
      lock.setAutoCommit(false);
      statement.execute(
          "select from doctor where id = '" + busyDoctor.id() + "' for no key update");
      busy.resource().submit("update", Map.of("address", "1 High Street"));
      takeTheDayOff();

      expectFree(doctor);
    }
  }

  @Test
  void aDoctorWhoCannotBePublishedIsSetAside() {
    Resource broken = clinic.doctor("10:00", "10:30");
    UUID id = UUID.fromString(broken.id());
    String weekdays =
        "update shift set weekdays = cast(? as integer[]) where doctor_id = ? returning 1";
    Frontdesk.count(Service.SCHEDULING, weekdays, "{9}", id);
    try {
      clinic.resource().submit("update", Map.of("address", "1 High Street"));
      takeTheDayOff();
      expectFree(doctor);
    } finally {
      Frontdesk.count(Service.SCHEDULING, weekdays, "{1}", id);
    }
    assertThat(
            Frontdesk.count(
                Service.SCHEDULING, "select count(retry_at) from change where subject_id = ?", id))
        .isOne();
  }

  @Test
  void aClosureReachesMoreDoctorsThanMoveInOnePortion() {
    Resource doctors = clinic.resource().follow("doctors");
    IntStream.range(0, 55)
        .forEach(number -> doctors.submit("create", Map.of("name", "Dana Doctor")));
    Resource last = clinic.doctor("10:00", "10:30");

    clinic.resource().submit("add-time-off", Map.of("start", clinic.day(), "end", clinic.day()));

    expectFree(last);
  }

  /** The writes are those that scheduling makes after its restore, before booking reads again. */
  @ParameterizedTest
  @ValueSource(ints = {0, 20})
  void aRestoreOfSchedulingIsNoticedAndLosesNoVisit(int writes) throws SQLException {
    inScheduling(
        """
        create schema saved;
        create table saved.position as select last_value from change_position;
        create table saved.change as table change
        """);
    Resource lostDoctor = clinic.doctor("11:00", "11:30");
    Resource visit = clinic.book(clinic.patient(), lostDoctor, clinic.at("11:00"));
    takeTheDayOff();
    expectFree(doctor);

    inScheduling(
        """
        select pg_advisory_xact_lock(hashtextextended('changes', 0));
        delete from time_off where doctor_id = '%1$s';
        delete from shift where doctor_id = '%2$s';
        delete from doctor where id = '%2$s';
        delete from change;
        insert into change table saved.change;
        select setval('change_position', last_value) from saved.position;
        drop schema saved cascade;
        """
                .formatted(doctor.id(), lostDoctor.id())
            + "update change set position = nextval('change_position') where subject_id = '%s';"
                .formatted(clinic.id())
                .repeat(writes));

    expectFree(doctor, "10:00");
    TestClinic.eventually(
        () -> assertThat(visit.reload().text("needsAttention")).isEqualTo("true"));
    assertThat(visit.reload().text("status")).isEqualTo("booked");
    assertThat(Frontdesk.system().replicas(Service.BOOKING))
        .map(Replica::metrics)
        .anyMatch(
            metrics -> metrics.matches("(?s).*\nfrontdesk_schedule_feed_rereads_total [1-9].*"));
  }

  @Test
  void aRestoreOfBookingReadsOnFromWhereItWas() throws SQLException {
    String saved = "select position from schedule_cursor";
    execute(
        Service.BOOKING,
        "create schema saved; create table saved.cursor as table schedule_cursor; create table"
            + " saved.doctor as table doctor");
    takeTheDayOff();
    expectFree(doctor);
    long reached = Frontdesk.count(Service.BOOKING, saved);

    execute(
        Service.BOOKING,
        """
        update doctor d set timetable = s.timetable, position = s.position from saved.doctor s where s.id = d.id and d.id = '%s';
        update schedule_cursor set (position, read_position, stamp) = (select position, read_position, stamp from saved.cursor);
        update clinic set position = 1 where id = '%s';
        drop schema saved cascade
        """
            .formatted(doctor.id(), clinic.id()));

    expectFree(doctor);
    assertThat(Frontdesk.count(Service.BOOKING, saved)).isGreaterThanOrEqualTo(reached);
  }

  private void takeTheDayOff() {
    doctor
        .follow("schedule")
        .submit("add-time-off", Map.of("start", clinic.day(), "end", clinic.day()));
  }

  private void expectFree(Resource whose, String... times) {
    TestClinic.eventually(() -> assertThat(clinic.freeTimes(whose)).containsExactly(times));
  }

  private static void inScheduling(String statements) throws SQLException {
    execute(Service.SCHEDULING, statements);
  }

  private static void execute(Service service, String statements) throws SQLException {
    try (Connection connection = Frontdesk.system().database(service).connect();
        Statement statement = connection.createStatement()) {
      connection.setAutoCommit(false);
      statement.execute(statements);
      connection.commit();
    }
  }
}
