package dev.frontdesk.acceptance.formats;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Writes the served profile as a Markdown page. */
final class VocabularyReference {
  static final String COMMAND =
      "mvn verify -Dquick -pl acceptance -am -Dtest=VocabularyReferenceTest -Drewrite";

  /** These mean the same wherever they are, so the page gives them once. */
  private static final Set<String> OF_EVERY_DOCUMENT = Set.of("self", "home");

  private static final Set<String> OF_EVERY_COLLECTION =
      Set.of(
          "count",
          "total",
          "totalPages",
          "filter",
          "limit",
          "page",
          "cursor",
          "embed",
          "item",
          "first",
          "prev",
          "next",
          "last",
          "search");

  private final StringBuilder page = new StringBuilder();

  private VocabularyReference() {}

  static String of(JsonNode profile) {
    VocabularyReference reference = new VocabularyReference();
    reference.write(
        profile.at("/_embedded/resources").valueStream().toList(),
        profile.at("/_embedded/problems"));
    return reference.page.toString();
  }

  private void write(List<JsonNode> resources, JsonNode problems) {
    page.append("# Vocabulary\n");
    paragraph(
        "Every resource, relation, form, field and problem code. [Integrating](integrating.md) says"
            + " how to use\n"
            + "them. This page is generated from the root's `profile`; to bring it up to date,"
            + " run:");
    paragraph("```sh\n" + COMMAND + "\n```");
    paragraph(
        resources.stream()
            .map(each -> "[%1$s](#%1$s)".formatted(name(each)))
            .collect(joining(", ", "Resources: ", ". Then [problems](#problems).")));
    paragraph("## Every document");
    relations(resources.get(0), OF_EVERY_DOCUMENT::contains);
    paragraph(
        "A form that changes a resource also holds the hidden field `version`. If the resource has"
            + " changed since\n"
            + "the form was made, the answer is 412.");
    paragraph("## Every collection");
    paragraph(
        "A collection has these beside its own. Its form `search` (GET) takes its own parameters"
            + " and `limit`.");
    parts(
        resources.stream().filter(each -> name(each).equals("clinics")).findFirst().orElseThrow(),
        OF_EVERY_COLLECTION::contains);
    resources.forEach(this::resource);
    paragraph("## Problems");
    table(
        problems
            .valueStream()
            .map(
                each ->
                    List.of(
                        code(each.path("code").asText()),
                        each.path("status").asText(),
                        meaning(each))),
        "Code",
        "Status",
        "Meaning");
  }

  private void resource(JsonNode resource) {
    boolean collection = resource.path("relations").findValuesAsText("name").contains("item");
    Predicate<String> own =
        name ->
            !OF_EVERY_DOCUMENT.contains(name)
                && !(collection && OF_EVERY_COLLECTION.contains(name));
    paragraph("## " + name(resource));
    paragraph((collection ? "A [collection](#every-collection). " : "") + meaning(resource));
    parts(resource, own);
    entries(resource, "forms", own)
        .forEach(
            form -> {
              paragraph(
                  "**Form %s** (%s). %s"
                      .formatted(code(name(form)), form.path("method").asText(), meaning(form)));
              inputs(
                  entries(form, "fields", name -> !name.equals("version")),
                  "Field",
                  !name(form).equals("update"));
            });
  }

  private void parts(JsonNode resource, Predicate<String> wanted) {
    table(
        entries(resource, "fields", wanted)
            .map(field -> List.of(code(name(field)), kind(field), meaning(field))),
        "Field",
        "Value",
        "Meaning");
    inputs(entries(resource, "query", wanted), "Parameter", true);
    relations(resource, wanted);
  }

  private void inputs(Stream<JsonNode> fields, String heading, boolean mayBeRequired) {
    table(
        fields.map(
            field -> {
              String need =
                  field.has("default")
                      ? "; default " + code(field.get("default").asText())
                      : field.path("required").asBoolean() ? "; required" : "";
              return List.of(
                  code(name(field)), kind(field) + (mayBeRequired ? need : ""), meaning(field));
            }),
        heading,
        "Value",
        "Meaning");
  }

  private void relations(JsonNode resource, Predicate<String> wanted) {
    table(
        entries(resource, "relations", wanted)
            .map(
                relation ->
                    List.of(
                        code(name(relation)),
                        meaning(relation)
                            + (relation.path("embeddable").asBoolean() ? " Can be embedded." : "")
                            + (relation.has("for")
                                ? " For: " + relation.get("for").asText() + "."
                                : ""))),
        "Relation",
        "Meaning");
  }

  private static String kind(JsonNode schema) {
    if (schema.has("enum")) {
      return schema
          .get("enum")
          .valueStream()
          .map(each -> code(each.asText()))
          .collect(joining(", "));
    }
    if (schema.has("items")) {
      return "list of " + kind(schema.get("items"));
    }
    if (schema.has("format")) {
      return schema.get("format").asText();
    }
    if (schema.has("maxLength")) {
      return "text up to " + schema.get("maxLength");
    }
    if (schema.has("minimum")) {
      return schema.get("minimum")
          + (schema.path("maximum").asInt() == Integer.MAX_VALUE
              ? " or more"
              : " to " + schema.get("maximum"));
    }
    return schema.path("type").asText();
  }

  private void table(Stream<List<String>> rows, String... headings) {
    String body =
        rows.map(
                cells ->
                    cells.stream()
                        .map(cell -> cell.replace("|", "\\|"))
                        .collect(joining(" | ", "| ", " |")))
            .collect(joining("\n"));
    if (!body.isEmpty()) {
      paragraph(
          "| "
              + String.join(" | ", headings)
              + " |\n"
              + "|---".repeat(headings.length)
              + "|\n"
              + body);
    }
  }

  private void paragraph(String text) {
    page.append('\n').append(text).append('\n');
  }

  private static Stream<JsonNode> entries(JsonNode owner, String list, Predicate<String> wanted) {
    return owner.path(list).valueStream().filter(entry -> wanted.test(name(entry)));
  }

  private static String name(JsonNode entry) {
    return entry.path("name").asText();
  }

  private static String meaning(JsonNode entry) {
    return entry.path("meaning").asText();
  }

  private static String code(String text) {
    return "`" + text + "`";
  }
}
