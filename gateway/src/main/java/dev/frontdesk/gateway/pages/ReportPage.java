package dev.frontdesk.gateway.pages;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A clinic's report: its totals, and then charts and a table by week and by doctor. */
final class ReportPage {
  private ReportPage() {}

  static TemplateData of(Page page, Document report) {
    return PageRenderer.general(page, report, "report")
        .and("plain", page.address().path())
        .and("total", figures("", report.fields()))
        .and("anySqueezedIn", report.fields().path("squeezedIn").asInt() > 0)
        .and(
            "rooms",
            report
                .fields()
                .path("rooms")
                .valueStream()
                .map(row -> figures(row.path("roomName").asText(), row))
                .toList())
        .and(
            "sections",
            List.of(
                section(
                    "byWeek",
                    "week",
                    report.fields().path("weeks"),
                    row ->
                        DateFormats.write(
                            "dayAndMonth", LocalDate.parse(row.path("week").asText())),
                    BarChart::upright),
                section(
                    "byDoctor",
                    "doctor",
                    report.fields().path("doctors"),
                    row -> row.path("doctorName").asText(),
                    BarChart::across)));
  }

  private static TemplateData section(
      String title,
      String heading,
      JsonNode rows,
      Function<JsonNode, String> label,
      Function<BarChart, TemplateData> layout) {
    List<BarChart.Bar> visits =
        rows.valueStream()
            .map(
                row ->
                    new BarChart.Bar(
                        label.apply(row),
                        Integer.toString(
                            row.path("visits").asInt() + row.path("cancelled").asInt()),
                        List.of(
                            row.path("visits").asInt() - row.path("noShows").asInt(),
                            row.path("noShows").asInt(),
                            row.path("cancelled").asInt())))
            .toList();
    List<BarChart.Bar> shares =
        rows.valueStream()
            .map(
                row ->
                    new BarChart.Bar(
                        label.apply(row), shareInWords(row), List.of(share(row).orElse(0))))
            .toList();
    return TemplateData.of("title", PageMessages.get(title))
        .and("heading", PageMessages.get(heading))
        .and("visits", layout.apply(new BarChart(visits, 1)))
        .and("shares", layout.apply(new BarChart(shares, 100)))
        .and("rows", rows.valueStream().map(row -> figures(label.apply(row), row)).toList());
  }

  private static TemplateData figures(String label, JsonNode row) {
    TemplateData view =
        TemplateData.of("label", label)
            .and("share", shareInWords(row))
            .and("booked", hours(row.path("bookedMinutes")))
            .and("working", hours(row.path("workingMinutes")));
    Stream.of("visits", "completed", "noShows", "cancelled", "squeezedIn")
        .forEach(name -> view.and(name, row.path(name).asText()));
    return view;
  }

  /** In per cent. Visits outside the hours can take it above 100. */
  private static Optional<Integer> share(JsonNode row) {
    return Optional.of(row.path("workingMinutes").asInt())
        .filter(minutes -> minutes > 0)
        .map(minutes -> (int) Math.round(100.0 * row.path("bookedMinutes").asInt() / minutes));
  }

  private static String shareInWords(JsonNode row) {
    return share(row).map(percent -> PageMessages.get("percent", percent)).orElse("–");
  }

  private static String hours(JsonNode minutes) {
    return String.format(PageMessages.locale(), "%.1f", minutes.asInt() / 60.0);
  }
}
