package dev.frontdesk.acceptance.upgrade;

import static dev.frontdesk.acceptance.upgrade.FixtureMaker.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.acceptance.identity.Page;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.client.SignInException;
import dev.frontdesk.launcher.RunningSystem;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.postgres.Database;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;

/** Stops a system with something in each of its queues, as an upgrade may find it. */
record UnfinishedWork(RunningSystem system, Entries entries) {
  static final String WAITING_PATIENT = "nora@example.org";

  void leave(Receiver failing) throws IOException, SQLException {
    Database booking = system.database(Service.BOOKING);
    Path mail = system.mailFolder().orElseThrow();
    OwnerOnlyFiles.deleteTree(mail);
    Files.createFile(mail);
    entries.addPatient(Map.of("name", "Nora Neu", "reference", "P4", "email", WAITING_PATIENT));
    entries.book(entries.answers("P4", "15:00")).submit("cancel");
    TestClinic.eventually(() -> assertThat(failing.deliveries).isNotEmpty());
    entries.given.put("undelivered", failing.deliveries.get(0).id());
    beginSigningIn();

    try (Connection blocker = booking.connect();
        Statement statement = blocker.createStatement()) {
      blocker.setAutoCommit(false);
      statement.execute("select pg_advisory_xact_lock(hashtextextended('feed', 0))");
      entries.given.put("unpublished", entries.addPatient(Map.of("name", "Last Minute")).id());
      statement.execute("lock table patient, reservation in share mode");
      Resource task = entries.importPatients("name,reference\nQueued Person,P5\n");
      entries.given.put("queuedTask", task.url().toString());
      entries.given.put(
          "queuedRequest",
          RawRequest.submitting(
                  entries.admin().home().follow("start-booking").form(Question.FORM),
                  entries.answers("P2", "16:00"))
              .as(entries.admin())
              .header("Prefer", "respond-async")
              .send()
              .header("Location"));
      for (Service service : Service.values()) {
        system.replicas(service).forEach(replica -> replica.process().kill());
      }
    }
  }

  /** One sign-in waits for consent, and another has failed. */
  private void beginSigningIn() {
    FrontdeskClient anonymous = FrontdeskClient.at(system.url());
    Page.open(
            URI.create(
                anonymous.home().follow("oauth-metadata").text("authorization_endpoint")
                    + "?response_type=code&redirect_uri=http://127.0.0.1/callback"
                    + "&code_challenge_method=S256&code_challenge="
                    + "A".repeat(43)
                    + "&client_id="
                    + entries.given.path("clientId").asText()))
        .signIn(new TestAccount("admin", PASSWORD, anonymous));
    assertThatThrownBy(() -> anonymous.signIn("lena", "not her password"))
        .isInstanceOf(SignInException.class);
  }
}
