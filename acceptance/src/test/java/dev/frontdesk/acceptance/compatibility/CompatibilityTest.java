package dev.frontdesk.acceptance.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.hypermedia.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The gate: what is served must keep all that the committed snapshot promises. */
class CompatibilityTest {
  private static final Path SNAPSHOT =
      Frontdesk.PROJECT.resolve("acceptance/src/test/resources/contract.txt");
  private static final String HEADING =
      "# Generated from the served profile and OpenAPI document. See docs/compatibility.md.\n";

  private final JsonNode profile = Frontdesk.anonymous().home().follow("profile").json();
  private final JsonNode openApi = Frontdesk.anonymous().home().follow("service-desc").json();
  private final Promises served = Contract.of(profile, openApi);

  @Test
  void nothingThatWasPromisedHasGoneOrChanged() throws IOException {
    if (Boolean.getBoolean("frontdesk.contract.rewrite")) {
      Files.createDirectories(SNAPSHOT.getParent());
      Files.writeString(SNAPSHOT, HEADING + String.join("\n", served.facts()) + "\n");
    }
    Promises promised = Promises.parse(Files.readString(SNAPSHOT));

    assertThat(promised.facts()).contains("resource booking field status = booked");
    assertThat(promised.brokenBy(served))
        .as("changes that would break integrators; see docs/compatibility.md")
        .isEmpty();
  }

  @Test
  void aRemovedFieldFails() {
    remove(resource("booking").path("fields"), "name", "reason");

    assertThat(breaks()).containsExactly("Gone or changed: resource booking field reason: string");
  }

  @Test
  void additionsPass() {
    resource("booking").withArrayProperty("fields").add(field("room", true));
    named(resource("booking").path("fields"), "name", "status")
        .withArrayProperty("enum")
        .add("postponed");
    cancel()
        .withArrayProperty("fields")
        .add(field("note", false))
        .add(field("notify", true).put("default", "yes"));
    resource("booking")
        .withArrayProperty("forms")
        .addObject()
        .put("name", "rate")
        .put("method", "POST")
        .putArray("fields")
        .add(field("stars", true));

    assertThat(Contract.of(profile, openApi).facts()).hasSizeGreaterThan(served.facts().size());
    assertThat(breaks()).isEmpty();
  }

  @Test
  void aNewRequiredFieldWithNoValueFails() {
    cancel().withArrayProperty("fields").add(field("why", true));

    assertThat(breaks())
        .containsExactly("Newly required: resource booking form cancel POST requires why");
  }

  @Test
  void aChangedTypeAndALostRelationFormStatusProblemOrRouteEachFail() {
    named(resource("booking").path("fields"), "name", "needsAttention").put("type", "string");
    named(resource("booking").path("fields"), "name", "status")
        .withArrayProperty("enum")
        .removeIf(value -> value.asText().equals("held"));
    remove(resource("booking").path("relations"), "name", "history");
    remove(resource("booking").path("forms"), "name", "cancel");
    remove(profile.at("/_embedded/problems"), "code", "slot-taken");
    openApi.withObjectProperty("paths").remove("/booking");

    assertThat(breaks())
        .map(line -> line.replace("Gone or changed: ", ""))
        .contains(
            "resource booking field needsAttention: boolean",
            "resource booking field status = held",
            "resource booking relation history",
            "resource booking form cancel POST",
            "problem slot-taken 409",
            "route /booking POST");
  }

  private List<String> breaks() {
    return served.brokenBy(Contract.of(profile, openApi));
  }

  private ObjectNode resource(String name) {
    return named(profile.at("/_embedded/resources"), "name", name);
  }

  private ObjectNode cancel() {
    return named(resource("booking").path("forms"), "name", "cancel");
  }

  private static ObjectNode field(String name, boolean required) {
    return Json.object().put("name", name).put("type", "string").put("required", required);
  }

  private static ObjectNode named(JsonNode entries, String key, String value) {
    return (ObjectNode)
        entries
            .valueStream()
            .filter(entry -> entry.path(key).asText().equals(value))
            .findFirst()
            .orElseThrow();
  }

  private static void remove(JsonNode entries, String key, String value) {
    ((ArrayNode) entries).removeIf(entry -> entry.path(key).asText().equals(value));
  }
}
