package dev.frontdesk.acceptance.crawler;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.acceptance.harness.RawAnswer;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;

/** What holds for the query of every resource: it is obeyed or refused, and never ignored. */
final class QueryRules {
  private QueryRules() {}

  static List<String> breaches(Sheet sheet, Function<String, RawAnswer> get) {
    List<String> breaches = new ArrayList<>();
    List<String> unknown = new ArrayList<>(List.of("embed=no-such-relation"));
    for (JsonNode description : Contract.served().descriptions(sheet.url())) {
      description
          .path("query")
          .valueStream()
          .filter(
              parameter ->
                  parameter.path("format").asText().equals("uuid")
                      || !parameter.findPath("enum").isMissingNode())
          .forEach(
              parameter -> unknown.add(parameter.path("name").asText() + "=" + UUID.randomUUID()));
      description
          .path("relations")
          .valueStream()
          .filter(relation -> relation.path("embeddable").asBoolean())
          .map(relation -> relation.path("name").asText())
          .filter(relation -> sheet.answer().document().link(relation).isPresent())
          .forEach(
              relation -> {
                RawAnswer answer = get.apply("embed=" + relation);
                breaches.addAll(Contract.served().breaches("GET", sheet.url(), answer));
                if (answer.document().embedded(relation).isEmpty()) {
                  breaches.add(sheet.url() + " does not embed " + relation);
                }
              });
    }
    unknown.stream()
        .filter(query -> get.apply(query).status() != 400)
        .forEach(query -> breaches.add(sheet.url() + " does not refuse " + query));
    return breaches;
  }
}
