package dev.frontdesk.acceptance.imports;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.process.ChildProcess;
import java.net.URI;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ImportCrashTest {
  private static final int ROWS = 2000;

  private final TestClinic clinic = TestClinic.open();
  private final UUID clinicId = UUID.fromString(clinic.id());

  @Test
  void anImportOutlivesTheKillingOfEveryReplicaAndCountsEachRowOnce() throws SQLException {
    List<ChildProcess> replicas =
        Frontdesk.system().replicas(Service.BOOKING).stream().map(Replica::process).toList();
    Resource obstacle = clinic.patient();
    try {
      try (Connection database = Frontdesk.system().database(Service.BOOKING).connect();
          PreparedStatement rename =
              database.prepareStatement("update patient set reference = 'R1200' where id = ?")) {
        // Until this is rolled back, the import waits in the middle of a piece for that reference.
        database.setAutoCommit(false);
        rename.setObject(1, UUID.fromString(obstacle.id()));
        rename.executeUpdate();
        upload();
        TestClinic.eventually(
            () ->
                assertThat(
                        Frontdesk.count(
                            Service.BOOKING,
                            "select count(*) from pg_stat_activity where wait_event ="
                                + " 'transactionid' and query like 'insert into patient%'"))
                    .isPositive());
        assertThat(task().text("added")).isEqualTo("1000");
        replicas.forEach(ChildProcess::kill);
        database.rollback();
      }
    } finally {
      Frontdesk.reviveBooking();
    }

    TestClinic.eventually(() -> assertThat(task().text("status")).isEqualTo("completed"));
    assertThat(Stream.of("added", "unchanged", "rejected").map(task()::text))
        .containsExactly("" + ROWS, "0", "0");
    assertThat(
            Frontdesk.count(
                Service.BOOKING,
                "select count(*) from event where imported and clinic_id = ?",
                clinicId))
        .isEqualTo(ROWS);
    RawAnswer export =
        RawRequest.to(URI.create(task().follow("result").link("export").href()))
            .as(clinic.staff())
            .send();
    assertThat(export.body().lines().filter(line -> line.startsWith("R"))).hasSize(ROWS);
  }

  private void upload() {
    String file =
        IntStream.rangeClosed(1, ROWS)
            .mapToObj(number -> "R" + number + ",Pat " + number)
            .collect(joining("\n", "reference,name\n", "\n"));
    RawAnswer answer =
        RawRequest.submitting(clinic.staff().home().follow("patients").form("import"), file)
            .as(clinic.staff())
            .send();
    assertThat(answer.status()).as(answer.body()).isEqualTo(202);
  }

  private Resource task() {
    return clinic.staff().home().follow("tasks").items().findFirst().orElseThrow();
  }
}
