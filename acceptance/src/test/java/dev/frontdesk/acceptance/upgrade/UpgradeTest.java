package dev.frontdesk.acceptance.upgrade;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.StandaloneSuite;
import dev.frontdesk.acceptance.harness.TestPostgres;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.RunningSystem;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.demo.Demo;
import dev.frontdesk.launcher.postgres.Database;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Databases that release 0.1 made on a server of the operator's, under today's services. */
@Tag(StandaloneSuite.TAG)
class UpgradeTest {
  /** The databases are on a server of their own, so that they are there before any service is. */
  @Test
  void aReleasesDataIsMigratedAndReadWhole() throws IOException, SQLException {
    Path fixture = Release.named("0.1").folder();
    try (TestPostgres postgres = TestPostgres.start("upgrade-database")) {
      for (Service service : Service.MOUNTED) {
        Database database =
            postgres
                .server()
                .database("frontdesk_" + service.id(), secret(service.id() + ".database-password"));
        postgres.server().provide(database);
        Sql.run(database, Files.readString(fixture.resolve(service.id() + ".sql")));
      }
      try (RunningSystem system = start(postgres.superuserUrl())) {
        check(
            FrontdeskClient.at(system.url()),
            system.url(),
            Json.parse(Files.readString(fixture.resolve("expected.json"))));
      }
    }
  }

  /** Stored keys and calendar URLs depend on the secrets with which the dumps were made. */
  private static String secret(String name) {
    return "only-for-the-upgrade-fixture-" + name;
  }

  private static RunningSystem start(String databaseUrl) throws IOException {
    Path data = OwnerOnlyFiles.folder(Frontdesk.newFolder("upgrade"));
    OwnerOnlyFiles.write(
        data.resolve("secrets.properties"),
        Stream.of(Service.values())
            .flatMap(
                service -> Stream.of(service.id() + ".secret", service.id() + ".database-password"))
            .map(name -> name + "=" + secret(name) + "\n")
            .collect(joining()));
    return RunningSystem.start(FixtureMaker.settings(data).databaseUrl(databaseUrl));
  }

  private static void check(FrontdeskClient anonymous, URI root, JsonNode expected) {
    FrontdeskClient operator = anonymous.signIn(Demo.OPERATOR, FixtureMaker.PASSWORD);
    ObjectNode held = Holdings.of(operator);
    assertThat(expected.path("holdings").properties())
        .isNotEmpty()
        .allSatisfy(
            thing ->
                assertThat(held.path(thing.getKey()).properties())
                    .containsAll(thing.getValue().properties()));

    FrontdeskClient client =
        anonymous.signInAsClient(
            expected.path("clientId").asText(), expected.path("clientSecret").asText());
    URI bookings = URI.create(client.home().link("bookings").href());
    assertThat(
            RawRequest.to(bookings)
                .header("X-Access-Key", expected.path("accessKey").asText())
                .send()
                .json()
                .path("count")
                .asInt())
        .isPositive();
    assertThat(RawRequest.to(root.resolve(expected.path("calendar").asText())).send().body())
        .contains("BEGIN:VCALENDAR");

    // The time of a stored booking is still taken, and a new one can be made beside it.
    Resource stored =
        operator
            .home()
            .follow("bookings")
            .submit("search", Map.of("status", "booked"))
            .items()
            .findFirst()
            .orElseThrow();
    Resource patient =
        client.home().follow("patients").submit("create", Map.of("name", "New Patient"));
    Map<String, Object> answers =
        new HashMap<>(
            Map.of(
                "patient",
                patient.id(),
                "doctor",
                stored.follow("doctor").id(),
                "visitType",
                stored.follow("visit-type").id(),
                "slot",
                stored.text("start"),
                "override",
                true));
    Resource conversation = operator.home().follow("start-booking");
    assertThatThrownBy(() -> conversation.submit(Question.FORM, answers))
        .hasMessageContaining("slot-taken");
    answers.put("slot", "2101-01-05T10:00");
    assertThat(conversation.submit(Question.FORM, answers).status()).isEqualTo(201);
  }
}
