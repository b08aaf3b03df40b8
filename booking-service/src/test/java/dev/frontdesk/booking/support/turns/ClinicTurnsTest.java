package dev.frontdesk.booking.support.turns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.frontdesk.booking.diary.bookings.HoldSweeper;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.store.Sql;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One clinic's work is held up or made to fail in the database, and another's goes on. */
@QuarkusTest
class ClinicTurnsTest {
  @Inject World world;
  @Inject HoldSweeper sweeper;

  @ConfigProperty(name = "quarkus.datasource.jdbc.url")
  String databaseUrl;

  @Inject Sql sql;
  @Inject MeterRegistry metrics;
  TestClinic clinic;
  TestDoctor doctor;

  @BeforeEach
  void openAClinic() {
    clinic = world.clinic();
    doctor = clinic.doctor("10:00", "10:30");
  }

  @AfterEach
  void mendTheDatabase() {
    sql.change("alter table booking drop constraint if exists broken");
  }

  @Test
  void clinicsAlternateWhenThereAreMoreOfThemThanThreads() {
    ClinicTurns turns = new ClinicTurns();
    UUID small = UUID.randomUUID();
    CountDownLatch smallIsDone = new CountDownLatch(1);
    List<UUID> clinics =
        Stream.concat(Stream.generate(UUID::randomUUID).limit(20), Stream.of(small)).toList();

    turns.start(
        new ClinicWork() {
          @Override
          public List<UUID> clinicsWithWork() {
            return clinics;
          }

          @Override
          public boolean takeTurn(UUID id) {
            if (id.equals(small)) {
              smallIsDone.countDown();
            }
            return smallIsDone.getCount() > 0;
          }
        });
    turns.await(any -> true, any -> true, Duration.ofMinutes(1));
    turns.stop(new ShutdownEvent());

    assertThat(smallIsDone.getCount()).isZero();
  }

  @Test
  void aBusyDoctorHoldsUpNeitherAnotherClinicsChangesNorItsLapsedHolds() throws SQLException {
    TestClinic other = world.clinic();
    TestDoctor othersDoctor = other.doctor("10:00", "11:00").grid(30);
    Reply ownHold = hold(doctor);
    Reply othersHold = hold(othersDoctor);
    clinic.now("08:10");

    try (Connection lock = lock("doctor", doctor.id)) {
      clinic.withoutWaiting(() -> doctor.grid(10));
      sweeper.sweep();
      othersDoctor.away("10:30", "11:00");

      assertThat(othersHold.follow("history").each("eventType")).contains("booking.expired");
      assertThat(othersDoctor.free()).containsExactly("10:00");
      assertThat(ownHold.follow("history").each("eventType")).containsExactly("booking.held");
      lock.rollback();
    }
    world.settle(clinic);
    assertThat(ownHold.follow("history").each("eventType")).contains("booking.expired");
  }

  @Test
  void newHoursAreKeptFromThePublicUntilTheWaitlistHasHadThem() throws SQLException {
    String patient = clinic.patient();
    Reply entry = join(patient);

    try (Connection lock = lock("patient", patient)) {
      clinic.withoutWaiting(() -> doctor.works("09:00", "09:30", "11:00", "11:30"));
      await().untilAsserted(() -> assertThat(doctor.free()).isEmpty());
      assertThat(entry.again().text("status")).isEqualTo("waiting");
      lock.rollback();
    }
    world.settle(clinic);

    assertThat(clinic.timeOf(entry.again().follow("offer").text("start"))).isEqualTo("09:00");
    assertThat(doctor.free()).containsExactly("11:00");
  }

  @Test
  void aChangeThatFailsIsSetAsideAndItsClinicGoesOn() {
    TestDoctor colleague = clinic.doctor("10:00", "10:30");
    double before = setAside("schedule-changes");
    doctor.change(each -> each.putArray("visitTypes").add("not an id"));
    colleague.works("11:00", "11:30");

    assertThat(setAside("schedule-changes")).isGreaterThan(before);
    assertThat(colleague.free()).containsExactly("11:00");
    doctor.change(each -> each.remove("visitTypes")).works("12:00", "12:30");
    assertThat(doctor.free()).containsExactly("12:00");
  }

  @Test
  void anEntryThatFailsIsPassedOver() {
    String patient = clinic.patient();
    Reply failing = join(patient);
    Reply next = join(clinic.patient());
    double before = setAside("waitlist-offers");
    breakBookings("patient_id <> '" + patient + "'");
    doctor.works("11:00", "11:30");

    assertThat(setAside("waitlist-offers")).isEqualTo(before + 1);
    assertThat(failing.again().text("status")).isEqualTo("waiting");
    assertThat(next.again().text("status")).isEqualTo("offered");
  }

  @Test
  void aHoldThatCannotBeEndedDoesNotStopTheSweeper() {
    Reply failing = hold(doctor);
    clinic.now("08:01");
    Reply next = hold(clinic.doctor("10:00", "10:30"));
    double before = setAside("lapsed-holds");
    breakBookings("id <> '" + failing.text("id") + "'");
    clinic.now("08:11");
    sweeper.sweep();
    world.settle(clinic);

    assertThat(setAside("lapsed-holds")).isEqualTo(before + 1);
    assertThat(next.follow("history").each("eventType")).contains("booking.expired");
  }

  private Reply hold(TestDoctor with) {
    return with.book(world.account("Holly Holder"), "10:00", Map.of("hold", true)).expect(201);
  }

  private Reply join(String patient) {
    return clinic
        .staff
        .post(Paths.WAITLIST, Map.of("patient", patient, "doctor", doctor.id))
        .expect(201);
  }

  private void breakBookings(String unless) {
    sql.change("alter table booking add constraint broken check (" + unless + ") not valid");
  }

  private double setAside(String queue) {
    return metrics.counter("frontdesk.queue.set.aside", "queue", queue).count();
  }

  private Connection lock(String table, String id) throws SQLException {
    Connection connection = DriverManager.getConnection(databaseUrl, "postgres", "");
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      statement.execute("select from " + table + " where id = '" + id + "' for no key update");
    }
    return connection;
  }
}
