package dev.frontdesk.acceptance.isolation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.hypermedia.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tries every FHIR route as every kind of caller, by the table {@code isolation/fhir.txt}. */
class FhirIsolationTest {

  private static final String JSON = "application/fhir+json";
  static final Pattern SUBJECT = Pattern.compile("\\{([\\w-]+)}");
  private static final List<Integer> PAST_THE_GUARD_OF_A_WRITE = List.of(200, 409, 412, 422);

  private final Scene scene = Scene.shared();

  record Row(String type, String what, String method, String path, String rule) {}

  static Stream<Row> rows() {
    return IsolationTest.table("fhir.txt")
        .map(
            cells -> new Row(cells.get(0), cells.get(1), cells.get(2), cells.get(3), cells.get(4)));
  }

  @Test
  void allThatTheMetadataListsHasARow() {
    Set<String> listed = new TreeSet<>(Set.of("- metadata"));
    for (JsonNode resource : asAdmin("metadata").at("/rest/0/resource")) {
      String type = resource.path("type").asText() + " ";
      resource.path("interaction").forEach(each -> listed.add(type + each.path("code").asText()));
      resource
          .path("operation")
          .forEach(each -> listed.add(type + "$" + each.path("name").asText()));
      // Naming the target's type only narrows an include.
      resource
          .path("searchInclude")
          .forEach(each -> listed.add(type + each.asText().replaceFirst(":[A-Z]\\w+$", "")));
    }

    assertThat(rows().map(row -> row.type() + " " + row.what()).distinct())
        .containsExactlyInAnyOrderElementsOf(listed);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void eachCallerGetsWhatTheRuleSays(Row row) {
    String path = SUBJECT.matcher(row.path()).replaceAll(name -> subject(name.group(1)));
    List<String> expected =
        IsolationTest.table("rules.txt")
            .filter(cells -> cells.get(0).equals(row.rule()))
            .findFirst()
            .orElseThrow();
    List<String> callers = scene.callerNames();
    List<String> wrong = new ArrayList<>();
    for (String caller : callers) {
      for (RawRequest request : requests(row, path)) {
        RawAnswer answer = scene.as(caller, request).send();
        boolean passed =
            row.method().startsWith("P")
                ? PAST_THE_GUARD_OF_A_WRITE.contains(answer.status())
                : answer.status() == 200;
        String outcome = passed ? "yes" : Integer.toString(answer.status());
        if (!outcome.equals(expected.get(callers.indexOf(caller) + 1))) {
          wrong.add(caller + " got " + answer.status() + " " + answer.body());
        }
        if (Scene.OUTSIDERS.contains(caller)) {
          // A Bundle's links repeat the search, so only they may hold an id that was asked for.
          RawAnswer shown =
              new RawAnswer(
                  answer.status(),
                  answer.headers(),
                  ((ObjectNode) answer.json()).without("link").toString());
          scene.leaks("", shown).forEach(secret -> wrong.add(caller + " saw " + secret));
        }
      }
    }

    assertThat(wrong).as("%s %s", row.method(), row.path()).isEmpty();
  }

  @Test
  void whatOutsidersMustNotSeeIsThereForAnAdmin() {
    JsonNode bundle =
        asAdmin("Appointment?_include=Appointment:patient&_id=" + scene.id("booking"));

    assertThat(bundle.path("entry"))
        .hasSize(2)
        .allMatch(entry -> entry.toString().contains(Scene.MARK));
  }

  @Test
  void anOutsiderCannotBookForThePatientOrLearnOfThemByACondition() {
    byte[] appointment =
        """
        {"resourceType": "Appointment", "slot": [{"reference": "Slot/%s"}],
         "participant": [{"actor": {"reference": "Patient/%s"}}]}
        """
            .formatted(subject("slot"), scene.id("patient"))
            .getBytes(UTF_8);

    for (String outsider : Scene.OUTSIDERS) {
      RawRequest request =
          to("Appointment")
              .body("POST", JSON, appointment)
              .header("If-None-Exist", "_id=" + scene.id("booking"));
      RawAnswer answer = scene.as(outsider, request).send();
      assertThat(answer.status()).as("%s: %s", outsider, answer.body()).isIn(401, 422);
      assertThat(scene.leaks("", answer)).isEmpty();
    }
  }

  /** A search goes by GET and by POST. A write is made to fail after its guard. */
  private List<RawRequest> requests(Row row, String path) {
    String[] parts = path.split("\\?", 2);
    if (row.method().equals("SEARCH")) {
      return List.of(
          to(path),
          to(parts[0] + "/_search")
              .body("POST", "application/x-www-form-urlencoded", parts[1].getBytes(UTF_8)));
    }
    if (row.method().equals("GET")) {
      return List.of(to(path));
    }
    ObjectNode body =
        Json.object().put("resourceType", row.what().startsWith("$") ? "Parameters" : row.type());
    return List.of(
        to(path).body(row.method(), JSON, Json.bytes(body)).header("If-Match", "W/\"999999\""));
  }

  String subject(String name) {
    return switch (name) {
      case "slot" ->
          asAdmin("Slot?_count=1&schedule=" + scene.id("doctor") + "&start=ge" + scene.clinic.day())
              .at("/entry/0/resource/id")
              .asText();
      case "patient-version" ->
          asAdmin("Patient/" + scene.id("patient")).at("/meta/versionId").asText();
      case "booking-version" ->
          asAdmin("Appointment/" + scene.id("booking")).at("/meta/versionId").asText();
      default -> scene.id(name);
    };
  }

  private JsonNode asAdmin(String path) {
    return scene.as("admin", to(path)).send().json();
  }

  private static RawRequest to(String path) {
    return RawRequest.to(Frontdesk.url().resolve("/fhir/" + path));
  }
}
