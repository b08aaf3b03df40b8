package dev.frontdesk.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.process.ChildProcess;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The shared system with more than it can take, or less than it needs. */
class StrainTest {
  private static final int MAX_IN_FLIGHT = 256;

  @Test
  void beyondTheLimitARequestIsRefusedAtOnceAndAfterwardsAllIsWell() throws SQLException {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "12:00");
    Resource patient = clinic.patient();
    Replica replica = Frontdesk.system().replicas(Service.BOOKING).get(0);
    RawRequest book =
        RawRequest.submitting(
                clinic.staff().home().follow("start-booking").form(Question.FORM),
                clinic.answers(patient, doctor, clinic.at("09:00")))
            .as(clinic.staff())
            .on(replica);
    List<CompletableFuture<RawAnswer>> sent;

    try (Connection blocker = Frontdesk.system().database(Service.BOOKING).connect();
        Statement statement = blocker.createStatement()) {
      blocker.setAutoCommit(false);
      statement.execute("select from doctor where id = '" + doctor.id() + "' for update");
      sent = Stream.generate(book::start).limit(2L * MAX_IN_FLIGHT).toList();

      // No booking can be answered while the doctor is locked, so this one did not wait its turn.
      TestClinic.eventually(
          () ->
              assertThat(sent)
                  .anyMatch(
                      answer ->
                          answer.isDone()
                              && answer.join().body().contains("too busy")
                              && answer.join().header("Retry-After").equals("1")));
      assertThat(RawRequest.to(replica.managementUrl().resolve("/q/health/live")).send().status())
          .isEqualTo(200);
    }

    assertThat(sent.stream().map(answer -> answer.join().status()))
        .containsOnlyOnce(201)
        .isSubsetOf(200, 201, 503);
    TestClinic.eventually(
        () ->
            assertThat(replica.metrics())
                .contains("frontdesk_requests_in_flight{pool=\"requests\",} 0.0"));
    assertThat(book.send().status()).isEqualTo(200);
  }

  @Test
  void uploadsThatWouldFillTheHeapAreRefusedAndLaterTaken() throws SQLException {
    TestClinic clinic = TestClinic.open();
    RawRequest upload =
        RawRequest.submitting(
                clinic.staff().home().follow("patients").form("import"), "x".repeat(15 << 20))
            .as(clinic.staff())
            .on(Frontdesk.system().replicas(Service.BOOKING).get(0));

    List<CompletableFuture<RawAnswer>> sent;
    try (Connection blocker = Frontdesk.system().database(Service.BOOKING).connect();
        Statement statement = blocker.createStatement()) {
      blocker.setAutoCommit(false);
      statement.execute("lock table task_file in exclusive mode");
      sent = Stream.generate(upload::start).limit(3).toList();
      TestClinic.eventually(
          () ->
              assertThat(sent)
                  .anyMatch(
                      answer -> answer.isDone() && answer.join().body().contains("large uploads")));
    }

    assertThat(sent.stream().map(answer -> answer.join().status()))
        .contains(202)
        .isSubsetOf(202, 503);
    assertThat(upload.send().status()).isEqualTo(202);
  }

  @Test
  void aConnectionThatIsLostInTheCommitAsksForAnotherTry() throws SQLException {
    TestClinic clinic = TestClinic.open();
    RawRequest add =
        RawRequest.submitting(
                clinic.staff().home().follow("patients").form("create"), Map.of("name", "Pat Doe"))
            .as(clinic.staff());

    try (Connection database = Frontdesk.system().database(Service.BOOKING).connect();
        Statement statement = database.createStatement()) {
      statement.execute(
          """
          create function hang_up() returns trigger language plpgsql as $$
            begin perform pg_terminate_backend(pg_backend_pid()); return null; end $$;
          create constraint trigger hang_up after insert on patient initially deferred
            for each row when (new.clinic_id = '%s') execute function hang_up()
          """
              .formatted(clinic.id()));
      try {
        assertThat(add.send().code()).isEqualTo("service-unavailable");
      } finally {
        statement.execute("drop function hang_up cascade");
      }
    }

    assertThat(add.send().status()).isEqualTo(201);
  }

  @Test
  void everyProcessSaysInItsReadinessWhetherItHasKeys() {
    for (Service service : Service.values()) {
      URI ready =
          Frontdesk.system().replicas(service).get(0).managementUrl().resolve("/q/health/ready");

      assertThat(RawRequest.to(ready).send().json().path("checks"))
          .filteredOn(check -> check.path("name").asText().equals("keys"))
          .extracting(check -> check.path("status").asText())
          .containsExactly("UP");
    }
  }

  @Test
  void withoutItsDatabaseAServiceIsAliveButNotReady() {
    ChildProcess postgres = Frontdesk.system().postgres().orElseThrow();
    postgres.stop();
    try {
      for (Service service : Service.MOUNTED) {
        URI health =
            Frontdesk.system().replicas(service).get(0).managementUrl().resolve("/q/health/");
        assertThat(RawRequest.to(health.resolve("ready")).send().status()).isEqualTo(503);
        assertThat(RawRequest.to(health.resolve("live")).send().status()).isEqualTo(200);
      }
      assertThat(
              RawRequest.to(URI.create(Frontdesk.anonymous().home().link("clinics").href()))
                  .send()
                  .code())
          .isEqualTo("service-unavailable");
    } finally {
      postgres.start();
    }
    TestClinic.eventually(
        () -> assertThat(Frontdesk.system().processes()).allMatch(ChildProcess::isReady));
    TestClinic clinic = TestClinic.open();
    assertThat(
            clinic
                .book(clinic.patient(), clinic.doctor("09:00", "10:00"), clinic.at("09:00"))
                .status())
        .isEqualTo(201);
  }
}
