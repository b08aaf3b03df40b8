package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.DocumentView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The lists beside the day: who is waiting, who is late, and what needs a decision on any day. */
final class DayLists {
  private static final int ATTENTION_SHOWN = 5;

  private DayLists() {}

  static TemplateData of(Page page, DayData day, Optional<Document> doctor) {
    Instant now = page.viewer().now();
    Optional<PathAndQuery> ahead =
        page.viewer()
            .link("bookings")
            .map(
                all ->
                    all.with("clinic", DayData.id(day.clinic()))
                        .with("doctor", doctor.map(DayData::id).orElse(""))
                        .with("from", LocalDate.ofInstant(now, day.zone())));
    return TemplateData.of(
            "waiting",
            day.visits().stream()
                .filter(visit -> visit.text("status").equals(Optional.of("arrived")))
                .sorted(Comparator.comparing(DayLists::arrival))
                .map(
                    visit ->
                        DocumentView.visit(page, visit, List.of())
                            .and(
                                "minutes",
                                Optional.of(Duration.between(arrival(visit), now))
                                    .filter(wait -> wait.toHours() < 12)
                                    .map(wait -> Math.max(0, wait.toMinutes()))
                                    .map(String::valueOf)))
                .toList())
        .and(
            "late",
            day.visits().stream()
                .filter(visit -> visit.form("mark-no-show").isPresent())
                .map(visit -> DocumentView.visit(page, visit, List.of("check-in", "mark-no-show")))
                .toList())
        .and("hasToday", day.range().dates().contains(LocalDate.ofInstant(now, day.zone())))
        .and("requests", ahead.flatMap(list -> some(page, list.with("status", "requested"))))
        .and("stranded", ahead.flatMap(list -> some(page, list.with("needsAttention", true))))
        .and("plan", VisitorApiClient.link(day.clinic(), "rebooking-plan"));
  }

  /** Release 0.1 does not store the time of a check-in. */
  private static Instant arrival(Document visit) {
    return DateFormats.at(
            visit.fields(), visit.text("arrivedAt").isPresent() ? "arrivedAt" : "start")
        .toInstant();
  }

  private static Optional<TemplateData> some(Page page, PathAndQuery list) {
    Document found = page.api().require(list.with("limit", ATTENTION_SHOWN));
    return Optional.of(found.embedded(Document.ITEM))
        .filter(items -> !items.isEmpty())
        .map(
            items ->
                TemplateData.of("more", found.link("next").map(more -> list))
                    .and(
                        "visits",
                        items.stream()
                            .map(visit -> DocumentView.visit(page, visit, List.of("approve")))
                            .toList()));
  }
}
