package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.DocumentView;
import dev.frontdesk.gateway.views.FormView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Property;
import java.util.List;
import java.util.Optional;

/** A series: its visits and skipped dates, and the forms for one visit and all after it. */
final class SeriesPage {
  private SeriesPage() {}

  static TemplateData of(Page page, Document series) {
    List<Document> visits = series.embedded(Document.ITEM);
    Optional<Document> first = visits.stream().findFirst();
    Optional<Document> from =
        visits.stream()
            .filter(visit -> page.address().has(PageFields.FROM_VISIT, DayData.id(visit)))
            .findFirst();
    int weeks = series.fields().path("everyWeeks").asInt(1);
    return PageRenderer.general(page, series, "series")
        .and(
            "title",
            first
                .map(visit -> PageMessages.get("seriesOf", visit.text("visitTypeName").orElse("")))
                .orElse(series.self().title()))
        .and("first", first.map(visit -> DocumentView.row(page, visit, List.of())))
        .and(
            "rhythm",
            weeks == 1 ? PageMessages.get("everyWeek") : PageMessages.get("everyWeeks", weeks))
        .and("zone", DateFormats.zone(DateFormats.zoneOf(series)))
        .and(
            "visits",
            visits.stream()
                .map(visit -> DocumentView.visit(page, visit, List.of()).and("inSeries", false))
                .toList())
        .and(
            "skipped",
            series
                .fields()
                .path("skipped")
                .valueStream()
                .flatMap(start -> DateFormats.inWords(start.asText()).stream())
                .toList())
        .and(
            "clashes",
            page.refusal().map(refused -> SeriesDatesPage.dates(refused.problem().wayOn())))
        .and(
            "freeTimes",
            first.flatMap(visit -> freeTimes(page, from.orElse(visits.get(visits.size() - 1)))))
        .and("approve", series.form("approve").map(form -> FormView.of(page, form)))
        .and(
            "move",
            series
                .form("move")
                .map(form -> FormView.of(page, startingAt(form, from)))
                .map(
                    view ->
                        view.and("heading", PageMessages.get("moveLaterVisits"))
                            .and("help", PageMessages.get("moveLaterHelp"))))
        .and(
            "cancel",
            series
                .form("cancel")
                .map(
                    form ->
                        FormView.reworded(
                            FormView.of(page, startingAt(form, from)), "cancel.series")));
  }

  /**
   * Someone who comes from a visit's page means that visit and the later ones. Anyone else must
   * choose, so that no slip takes the whole series.
   */
  private static Form startingAt(Form form, Optional<Document> visit) {
    return form.withProperties(
        form.properties().stream()
            .map(
                field ->
                    field.name().equals("from")
                        ? field
                            .withValue(
                                visit.flatMap(chosen -> optionFor(field, chosen)).orElse(null))
                            .withRequired(true)
                        : field)
            .toList());
  }

  private static Optional<PathAndQuery> freeTimes(Page page, Document visit) {
    String type = page.api().follow(visit, "visit-type").map(DayData::id).orElse("");
    return page.api()
        .follow(visit, "doctor")
        .flatMap(doctor -> VisitorApiClient.link(doctor, "slots"))
        .map(slots -> slots.with("visitType", type));
  }

  private static Optional<String> optionFor(Property from, Document visit) {
    return visit
        .text("start")
        .filter(start -> from.options().stream().anyMatch(option -> option.value().equals(start)));
  }
}
