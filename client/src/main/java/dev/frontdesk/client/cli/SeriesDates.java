package dev.frontdesk.client.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.client.Resource;
import java.util.List;

/** The dates of a series as lines of text, from a preview or a refusal. */
record SeriesDates(List<JsonNode> rows) {
  static SeriesDates in(Resource answer) {
    return new SeriesDates(answer.document().fields().path("dates").valueStream().toList());
  }

  long free() {
    return rows.stream().filter(SeriesDates::isFree).count();
  }

  List<String> lines() {
    return rows.stream().map(SeriesDates::line).toList();
  }

  List<String> clashes() {
    return rows.stream().filter(row -> !isFree(row)).map(SeriesDates::line).toList();
  }

  private static boolean isFree(JsonNode row) {
    return row.path("free").asBoolean();
  }

  private static String line(JsonNode row) {
    return "  %s  %s"
        .formatted(
            BookingPrinter.when(row.path("start").asText()),
            isFree(row) ? "free" : ("not free. " + row.path("reason").asText("")).strip());
  }
}
