package dev.frontdesk.hypermedia.hal;

import static dev.frontdesk.hypermedia.Damage.SEED;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** A client may meet any server, so the reader makes a document of any JSON. */
class HalReaderPropertyTest {
  private static final String GOOD =
      """
      {"code": "slot-taken", "title": "Taken", "errors": [{"pointer": "/slot", "detail": "Taken."}],
       "_links": {"self": {"href": "/a", "deprecation": "/why"}, "up": [{"href": "/b{?c}", "type": "text/csv"}]},
       "_embedded": {"item": [{"_links": {"self": {"href": "/c"}}}], "one": {"id": 1}},
       "_templates": {"edit": {"method": "PUT", "target": "/a", "properties": [
         {"name": "n", "required": true, "value": "1", "min": 0, "max": 9, "maxLength": 1},
         {"name": "o", "options": {"maxItems": 1, "selectedValues": ["a"], "inline": [{"value": "a"}]}}]}},
       "_unavailable": {"cancel": {"title": "Cancel", "reason": "Too late."}}}
      """;

  private static final List<String> ODD =
      List.of(
          "null",
          "true",
          "[]",
          "{}",
          "[null]",
          "[[{}]]",
          "[{\"_links\": 7}]",
          "\"\"",
          "\"\\u0000\\ud800\"",
          "-1",
          "0.5",
          "9".repeat(900),
          "1e999999999",
          "1e-999999999",
          "{\"_embedded\": {\"item\": [".repeat(7) + "]}}".repeat(7));

  private record Change(int place, String json) {}

  @Property(seed = SEED, tries = 3000)
  void anyJsonIsADocumentAndAProblem(@ForAll("changes") List<Change> changes)
      throws JsonProcessingException {
    JsonNode json = Json.parse(GOOD);
    for (Change change : changes) {
      List<Consumer<JsonNode>> places = new ArrayList<>();
      addPlaces(json, places);
      places.get(change.place() % places.size()).accept(Json.parse(change.json()));
    }

    Document document = HalReader.document("thing", json);

    assertThat(document.forms()).hasSize(json.path("_templates").properties().size());
    if (json.at("/_embedded/item") instanceof ArrayNode items) {
      assertThat(document.embedded("item")).hasSize(items.size());
    }
    assertThat(HalReader.problem(409, json).type().status()).isEqualTo(409);
  }

  @Example
  void whatIsGoodIsReadWhole() throws JsonProcessingException {
    Document document = HalReader.document("thing", Json.parse(GOOD));

    assertThat(document.self().deprecation()).isEqualTo("/why");
    assertThat(document.link("item").orElseThrow().href()).isEqualTo("/c");
    assertThat(document.form("edit").orElseThrow().property("n").orElseThrow().input().max())
        .isEqualTo(9);
  }

  @Provide
  Arbitrary<List<Change>> changes() {
    return Combinators.combine(Arbitraries.integers().between(0, 999), Arbitraries.of(ODD))
        .as(Change::new)
        .list()
        .ofMaxSize(4);
  }

  private static void addPlaces(JsonNode json, List<Consumer<JsonNode>> places) {
    if (json instanceof ObjectNode object) {
      object.forEachEntry((name, old) -> places.add(value -> object.set(name, value)));
    } else if (json instanceof ArrayNode array) {
      places.add(array::add);
    }
    json.forEach(inner -> addPlaces(inner, places));
  }
}
