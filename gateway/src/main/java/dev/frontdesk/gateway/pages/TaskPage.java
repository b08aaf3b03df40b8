package dev.frontdesk.gateway.pages;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An import: its progress, then its preview or its result. */
final class TaskPage {
  private static final List<String> COUNTS =
      List.of("added", "updated", "unchanged", "patientsAdded", "skipped");
  private static final Set<String> ALWAYS_COUNTED = Set.of("added", "unchanged");

  /** A message names an option in brackets for programs. The page has a control for each. */
  private static final Pattern FOR_PROGRAMS =
      Pattern.compile(" \\((?:columns|statuses|dateOrder|fillBlanks|createPatients)(?:=[^)]*)?\\)");

  private TaskPage() {}

  static TemplateData of(Page page, Document task) {
    JsonNode fields = task.fields();
    String status = task.text("status").orElse("");
    List<JsonNode> errors = fields.path("errors").valueStream().toList();
    boolean failed = status.equals("failed");
    Optional<TemplateData> preview =
        task.form("start-import").map(form -> ImportPreview.of(page, task, form));
    TemplateData view =
        PageRenderer.general(page, task, "task")
            .and("working", !fields.hasNonNull("finishedAt"))
            .and("preview", preview)
            .and(
                "onlyChecked",
                status.equals("completed")
                    && fields.path("dryRun").asBoolean()
                    && preview.isEmpty())
            // Where all errors are shown, the last is why the task failed.
            .and(
                "cause",
                failed && errors.size() == fields.path("errorCount").asInt()
                    ? remark(errors.get(errors.size() - 1))
                    : null)
            .and(
                "counts",
                failed && fields.path("progressPercentage").asInt() == 0
                    ? List.of()
                    : counts(fields))
            .and("warnings", fields.path("warnings").valueStream().map(TaskPage::remark).toList())
            .and(
                "errors",
                failed && errors.size() == 1
                    ? List.of()
                    : needingAction(page, task, errors).map(TaskPage::remark).toList())
            .and(
                "columns",
                fields
                    .path("columns")
                    .propertyStream()
                    .filter(column -> !column.getValue().asText().isEmpty())
                    .map(
                        column ->
                            TemplateData.of("heading", column.getKey())
                                .and("field", ImportPreview.label(column.getValue().asText())))
                    .toList());
    return preview.isPresent()
        ? view.and("title", PageMessages.of("previewOf", task.text("kind").orElse("")))
        : view;
  }

  private static List<TemplateData> counts(JsonNode fields) {
    return Stream.concat(
            COUNTS.stream()
                .filter(name -> ALWAYS_COUNTED.contains(name) || fields.path(name).asInt() > 0)
                .map(name -> count(name, fields.path(name).asInt())),
            Stream.of(
                count("faulty", fields.path("rejected").asInt() - fields.path("skipped").asInt())))
        .toList();
  }

  private static TemplateData count(String name, int number) {
    return TemplateData.of("name", name)
        .and("label", PageMessages.of("importCount", name))
        .and("number", number);
  }

  /** The task shows only its first errors, and skipped rows may fill them. */
  private static Stream<JsonNode> needingAction(Page page, Document task, List<JsonNode> first) {
    if (task.fields().path("skipped").asInt() == 0
        || first.size() == task.fields().path("errorCount").asInt()) {
      return first.stream().filter(error -> !error.path("skipped").asBoolean());
    }
    return VisitorApiClient.link(task, "all-errors")
        .flatMap(all -> page.api().find(all.with("skipped", "false").with("limit", first.size())))
        .stream()
        .flatMap(found -> found.embedded(Document.ITEM).stream())
        .map(Document::fields);
  }

  /** An error or a warning. */
  private static TemplateData remark(JsonNode remark) {
    int more = remark.path("rows").asInt(1) - 1;
    Optional<String> line =
        Optional.of(remark.path("line")).filter(JsonNode::isNumber).map(JsonNode::asText);
    return TemplateData.of(
            "detail", FOR_PROGRAMS.matcher(remark.path("detail").asText()).replaceAll(""))
        .and("line", line)
        .and(
            "where",
            line.map(
                first ->
                    more > 0
                        ? PageMessages.get("lineAndMore", first, more)
                        : PageMessages.get("line", first)))
        .and(
            "column",
            Optional.ofNullable(remark.path("column").textValue()).map(ImportPreview::label));
  }
}
