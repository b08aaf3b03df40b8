package dev.frontdesk.acceptance.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.StandaloneSuite;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.demo.Demo;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Databases that release 0.1 made on a server of the operator's, under today's services. */
@Tag(StandaloneSuite.TAG)
class UpgradeTest {
  @Test
  void aReleasesDataIsMigratedAndReadWhole() throws IOException {
    JsonNode expected =
        Json.parse(Files.readString(ExternalDatabaseSystem.FIXTURE.resolve("expected.json")));
    URI root = ExternalDatabaseSystem.url();
    FrontdeskClient anonymous = FrontdeskClient.at(root);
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
        client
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
