package dev.frontdesk.gateway.pages;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.FormView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The form with which a person says how a file is read, and the first rows as they would be stored.
 */
final class ImportPreview {
  private static final List<String> MEANINGS =
      List.of("booked", "completed", "no-show", "cancelled");
  private static final Set<String> DATES = Set.of("birthDate", "start");

  /**
   * The page has a choice for each column and status in their place, and a button for the dry run.
   */
  private static final Set<String> NOT_ASKED = Set.of("columns", "statuses", "dryRun");

  private ImportPreview() {}

  static TemplateData of(Page page, Document task, Form form) {
    JsonNode preview = task.fields().path("preview");
    List<String> fields =
        Stream.concat(Stream.of(""), preview.path("fields").valueStream().map(JsonNode::asText))
            .toList();
    List<JsonNode> rows = preview.path("rows").valueStream().toList();
    List<String> shown =
        rows.stream()
            .flatMap(row -> row.path("values").propertyStream().map(Map.Entry::getKey))
            .distinct()
            .filter(name -> rows.stream().anyMatch(row -> row.path("values").hasNonNull(name)))
            .toList();
    List<TemplateData> columns =
        preview.path("columns").valueStream().map(column -> column(column, fields)).toList();
    return TemplateData.of(
            "form",
            FormView.of(
                page,
                form.withProperties(
                    form.properties().stream()
                        .filter(property -> !NOT_ASKED.contains(property.name()))
                        .toList())))
        .and("keptUntil", DateFormats.write("time", DateFormats.at(task.fields(), "keptUntil")))
        .and("columns", columns.stream().filter(column -> column.appliesTo("samples")).toList())
        .and(
            "emptyColumns", columns.stream().filter(column -> !column.appliesTo("samples")).count())
        .and("statuses", preview.path("statuses").valueStream().map(ImportPreview::status).toList())
        .and("headings", shown.stream().map(ImportPreview::label).toList())
        .and("rows", rows.stream().map(row -> row(row, shown)).toList());
  }

  static String label(String field) {
    return PageMessages.of("importField", field.isEmpty() ? "none" : field);
  }

  private static TemplateData column(JsonNode column, List<String> fields) {
    String heading = column.path("heading").asText();
    List<String> samples = column.path("samples").valueStream().map(JsonNode::asText).toList();
    return TemplateData.of("heading", heading)
        .and("samples", samples.isEmpty() ? null : samples)
        .and("options", options(heading, fields, column, "field", ImportPreview::label));
  }

  private static TemplateData status(JsonNode status) {
    String word = status.path("word").asText();
    String meaning = status.path("status").asText();
    return TemplateData.of("word", word)
        .and("rows", status.path("rows").asInt())
        .and("unknown", !status.path("known").asBoolean())
        .and(
            "options",
            options(
                word,
                Stream.concat(MEANINGS.stream(), Stream.of(meaning)).distinct().toList(),
                status,
                "status",
                each ->
                    each.equals("cancelled")
                        ? PageMessages.get("calledOffAndSkipped")
                        : PageMessages.of("status", each)));
  }

  /**
   * Each value is one entry of the object that the form takes. What nobody has recognised or chosen
   * sends none while it is left alone, so that its warning stays.
   */
  private static List<TemplateData> options(
      String name, List<String> values, JsonNode now, String member, UnaryOperator<String> prompt) {
    String selected = now.path(member).asText();
    boolean known = now.path("known").asBoolean();
    return values.stream()
        .map(
            value ->
                TemplateData.of(
                        "value",
                        value.equals(selected) && !known
                            ? ""
                            : Json.object().put(name, value).toString())
                    .and("prompt", prompt.apply(value))
                    .and("selected", value.equals(selected)))
        .toList();
  }

  private static TemplateData row(JsonNode row, List<String> shown) {
    String result = row.path("result").asText();
    return TemplateData.of("line", row.path("line").asInt())
        .and(
            "result", PageMessages.of("importCount", result.equals("rejected") ? "faulty" : result))
        .and("cells", shown.stream().map(name -> text(name, row.path("values"))).toList());
  }

  private static String text(String name, JsonNode values) {
    String text = values.path(name).asText("");
    if (name.equals("end")) {
      return DateFormats.write("time", DateFormats.at(values, name));
    }
    if (name.equals("status")) {
      return PageMessages.of("status", text);
    }
    return DATES.contains(name) ? DateFormats.inWords(text).orElse(text) : text;
  }
}
