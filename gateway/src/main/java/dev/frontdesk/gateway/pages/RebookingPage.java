package dev.frontdesk.gateway.pages;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.FormView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.directory.PlaceNames;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whom a change to the schedule has stranded, the plan for them, and what came of it. */
public final class RebookingPage {
  private static final String HANDLED = "handled";

  private RebookingPage() {}

  /** The plan, if new time off has stranded anyone. */
  public static Optional<PathAndQuery> after(Viewer viewer, Document made) {
    return VisitorApiClient.link(made, "rebooking-plan")
        .filter(
            plan ->
                made.type().endsWith("time-off")
                    && viewer.api().find(plan).flatMap(found -> found.form("apply")).isPresent());
  }

  /**
   * The plan's page with the visits of this form and the ones before it. Staff come back to it
   * while they call the patients.
   */
  public static PathAndQuery withResults(Document answer, PathAndQuery from) {
    return PathAndQuery.of(answer.self().href())
        .with(
            HANDLED,
            Stream.concat(
                    answer
                        .fields()
                        .path("results")
                        .valueStream()
                        .map(result -> result.path("booking").asText()),
                    from.get(HANDLED).stream().flatMap(ids -> Stream.of(ids.split(",", -1))))
                .distinct()
                .limit(VisitorApiClient.LARGEST_PAGE)
                .collect(joining(",")));
  }

  static TemplateData of(Page page, Document plan) {
    JsonNode fields = plan.fields();
    Optional<Document> clinic = page.api().follow(plan, "clinic");
    Optional<LocalDate> date =
        Stream.of(HANDLED, "moves", "unplaced")
            .flatMap(list -> fields.path(list).valueStream())
            .findFirst()
            .map(row -> present(row).toLocalDate());
    List<JsonNode> handled = fields.path(HANDLED).valueStream().toList();
    List<String> tried = handled.stream().map(visit -> visit.path("booking").asText()).toList();
    return PageRenderer.general(page, plan, "rebooking")
        .and(
            "day",
            clinic
                .flatMap(DayLinks::of)
                .map(day -> day.with("from", date.map(LocalDate::toString).orElse(""))))
        .and("zone", clinic.map(DateFormats::zoneOf).map(DateFormats::zone))
        .and("more", fields.path("more").asBoolean())
        .and(
            "moves",
            fields
                .path("moves")
                .valueStream()
                .map(
                    move ->
                        row(page, move)
                            .and("options", options(move))
                            // What was left for now stays so.
                            .and(
                                "left",
                                !tried.isEmpty() && !tried.contains(move.path("booking").asText())))
                .toList())
        .and(
            "unplaced",
            fields.path("unplaced").valueStream().map(visit -> row(page, visit)).toList())
        .and(
            "apply",
            plan.form("apply").map(form -> FormView.of(page, form.withProperties(List.of()))))
        .and(
            "cancel",
            plan.form("cancel-all")
                .map(
                    form ->
                        FormView.reworded(
                            FormView.of(page, form),
                            form.name(),
                            fields.path("moves").size() + fields.path("unplaced").size())))
        .and(
            "outcomes",
            handled.stream()
                .collect(
                    Collectors.groupingBy(
                        RebookingPage::outcome, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(
                    count ->
                        TemplateData.of("failed", count.getKey().equals("failed"))
                            .and(
                                "text",
                                PageMessages.get("outcomes." + count.getKey(), count.getValue())))
                .toList())
        .and(
            "results",
            handled.stream()
                .filter(visit -> !outcome(visit).equals("failed"))
                .map(
                    visit ->
                        row(page, visit)
                            .and("doctor", visit.path("doctorName").asText())
                            .and("status", outcome(visit))
                            .and("statusName", PageMessages.of("outcome", outcome(visit))))
                .toList());
  }

  /** By where the visit stands, so that it reads the same after a double click or a reload. */
  private static String outcome(JsonNode visit) {
    if (visit.path("needsAttention").asBoolean()) {
      return "failed";
    }
    return Set.of("cancelled", "declined").contains(visit.path("status").asText())
        ? "cancelled"
        : "moved";
  }

  private static TemplateData row(Page page, JsonNode visit) {
    return TemplateData.link(
            visit.path("patientName").asText(),
            Values.asId(visit.path("booking").asText())
                .flatMap(id -> page.viewer().urls().place(PlaceNames.BOOKING, id))
                .map(PathAndQuery::of))
        .and("phone", visit.path("phone").textValue())
        .and("mustCall", !visit.path("getsMail").asBoolean())
        .and("type", visit.path("visitTypeName").asText())
        .and("was", DateFormats.write("shortMoment", present(visit)));
  }

  /** The proposal first. Each value is one line of the list that the form takes. */
  private static List<TemplateData> options(JsonNode move) {
    return Stream.concat(Stream.of(move), move.path("alternatives").valueStream())
        .map(
            place ->
                TemplateData.of(
                        "value",
                        place
                            .<ObjectNode>deepCopy()
                            .retain("booking", "doctor", "start")
                            .toString())
                    .and(
                        "prompt",
                        DateFormats.at(place, "start").isEqual(present(move))
                            ? PageMessages.get("sameTimeWith", place.path("doctorName").asText())
                            : place(place)))
        .toList();
  }

  private static String place(JsonNode row) {
    return PageMessages.get(
        "visitWith",
        DateFormats.write("shortMoment", DateFormats.at(row, "start")),
        row.path("doctorName").asText());
  }

  /** The time that the patient was first told. */
  private static OffsetDateTime present(JsonNode row) {
    return DateFormats.at(row, row.hasNonNull("previousStart") ? "previousStart" : "start");
  }
}
