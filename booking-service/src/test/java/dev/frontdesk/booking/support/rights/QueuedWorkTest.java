package dev.frontdesk.booking.support.rights;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.channels.imports.ImportWorker;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Work that waits does not outlive its sender's right. */
@QuarkusTest
class QueuedWorkTest {
  @Inject World world;
  @Inject TestRights rights;
  @Inject RightsWatcher watcher;
  @Inject ImportWorker worker;
  @Inject Sql sql;

  @Test
  void anImportEndsUnread() {
    TestClinic clinic = world.clinic();
    Reply task =
        new Reply(
                clinic.admin,
                RestAssured.given()
                    .header("Authorization", "Bearer " + clinic.staff.token())
                    .contentType("text/csv")
                    .body("name\nAnn Other\n")
                    .post(Paths.PATIENTS + "/import"))
            .expect(202);

    rights.dismiss(clinic.staff);
    watcher.checkDue();
    worker.work();

    assertThat(task.again().text("status")).isEqualTo("failed");
    assertThat(task.again().json().at("/errors/0/detail").asText())
        .contains("no longer works for the clinic");
    assertThat(clinic.admin.get(Paths.PATIENTS).each("name")).isEmpty();
  }

  @Test
  void anInvitationCannotBeAcceptedBeforeTheNextCheck() {
    TestClinic clinic = world.clinic();
    Reply patient = clinic.patient(Map.of("name", "Vera Real"));
    Reply invitation = world.account("Rita Private").get(patient.submit("invite").url());

    rights.dismiss(clinic.staff);

    invitation.submit("accept").expectProblem(404, "not-found");
    assertThat(patient.as(clinic.admin).text("hasAccount")).isEqualTo("false");
  }

  @Test
  void aBookingRequestIsRefused() {
    TestClinic clinic = world.clinic();
    TestDoctor doctor = clinic.doctor("09:00", "17:00");
    User mary = world.account("Mary Doe");

    // While the doctor is locked, the request cannot be decided.
    Reply request =
        Transactions.call(
            () -> {
              sql.list(
                  "select 1 from doctor where id = ? for no key update",
                  row -> true,
                  UUID.fromString(doctor.id));
              Reply queued =
                  mary.send(
                          "POST",
                          FixedPaths.START_BOOKING,
                          doctor.answers("09:00"),
                          Map.of("Prefer", "respond-async"))
                      .expect(202);
              rights.dismiss(mary);
              CompletableFuture.runAsync(watcher::checkDue).join();
              return queued;
            });

    request.submit("required-fields").expectProblem(403, "forbidden");
    doctor.booked("09:00");
  }
}
