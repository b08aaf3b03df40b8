package dev.frontdesk.gateway.pages;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.DocumentView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.Document;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The reception's day: the bookings of one date, in a column for each doctor, among the doctor's
 * hours, time off and free times.
 */
final class DayPage {
  private static final String ON_THE_DAY = "held,requested,booked,arrived,no-show,completed";
  private static final List<String> ONE_CLICK =
      List.of("approve", "check-in", "mark-no-show", "complete");
  private static final int ATTENTION_SHOWN = 5;

  private final Page page;
  private final ZoneId zone;
  private final LocalDate date;
  private final boolean future;
  private final DayGrid grid;

  private DayPage(Page page, ZoneId zone, LocalDate date) {
    this.page = page;
    this.zone = zone;
    this.date = date;
    this.future = date.isAfter(LocalDate.ofInstant(page.viewer().now(), zone));
    this.grid = new DayGrid(page, date, zone);
  }

  static Optional<PathAndQuery> today(Viewer viewer) {
    return viewer
        .link("bookings")
        .filter(all -> viewer.isStaff())
        .map(all -> all.with(PageFields.VIEW, "day"));
  }

  static TemplateData of(Page page, Document bookings) {
    Optional<Document> clinic = page.clinic();
    if (clinic.isEmpty()) {
      // Also reached while scheduling is down: staff still get the day's visits, as a list.
      return page.viewer().clinics().isEmpty()
          ? VisitPages.list(page, bookings)
          : PageRenderer.chooseClinic(page);
    }
    ZoneId zone = DateFormats.zoneOf(clinic.get());
    LocalDate today = LocalDate.ofInstant(page.viewer().now(), zone);
    LocalDate date =
        page.address()
            .get("from")
            .filter(from -> from.matches("\\d{4}-\\d\\d-\\d\\d"))
            .map(LocalDate::parse)
            .orElse(today);
    return new DayPage(page, zone, date).view(clinic.get(), today);
  }

  private TemplateData view(Document clinic, LocalDate today) {
    PathAndQuery plain = page.address().without("from");
    PathAndQuery all = PathAndQuery.of(plain.path()).with("clinic", clinic.text("id").orElse(""));
    List<Document> visits =
        page.api().items(all.with("from", date).with("to", date).with("status", ON_THE_DAY));
    List<TemplateData> columns =
        VisitorApiClient.link(clinic, "doctors").map(page.api()::items).orElse(List.of()).stream()
            .flatMap(
                doctor ->
                    column(doctor, visits.stream().filter(visit -> isWith(doctor, visit)).toList())
                        .stream())
            .toList();
    PathAndQuery ahead = all.with("from", today);
    return TemplateData.of("template", "day")
        .and("title", DateFormats.day(date, today))
        .and("clinic", clinic.self().title())
        .and("zone", DateFormats.zone(zone))
        .and("date", date)
        .and("plain", plain.path())
        .and("kept", plain.query())
        .and("previous", plain.with("from", date.minusDays(1)))
        .and("next", plain.with("from", date.plusDays(1)))
        .and("today", plain)
        .and(
            "book",
            VisitorApiClient.link(clinic, "start-booking")
                .map(conversation -> conversation.with("from", date)))
        .and("columns", columns)
        .and("grid", grid.view())
        .and(
            "tally",
            Stream.of(ON_THE_DAY.split(",", -1))
                .map(
                    status ->
                        TemplateData.of("status", status)
                            .and("statusName", PageMessages.of("status", status))
                            .and(
                                "count",
                                visits.stream()
                                    .filter(
                                        visit -> visit.text("status").equals(Optional.of(status)))
                                    .count()))
                .toList())
        .and(
            "attention",
            Stream.of(
                    attention("awaitingApproval", ahead.with("status", "requested")),
                    attention("stranded", ahead.with("needsAttention", true)))
                .flatMap(Optional::stream)
                .toList());
  }

  private Optional<TemplateData> attention(String title, PathAndQuery list) {
    Document found = page.api().require(list.with("limit", ATTENTION_SHOWN));
    return Optional.of(found.embedded(Document.ITEM))
        .filter(items -> !items.isEmpty())
        .map(
            items ->
                TemplateData.link(PageMessages.get(title), found.link("next").map(more -> list))
                    .and(
                        "visits",
                        items.stream()
                            .map(visit -> DocumentView.visit(page, visit, List.of("approve")))
                            .toList()));
  }

  /** A doctor who neither works nor has a visit that day has no column. */
  private Optional<TemplateData> column(Document doctor, List<Document> visits) {
    JsonNode hours =
        page.api()
            .require(VisitorApiClient.link(doctor, "hours").orElseThrow().with("date", date))
            .fields();
    boolean works = doctor.fields().path("active").asBoolean() && !hours.path("periods").isEmpty();
    if (!works && visits.isEmpty()) {
      return Optional.empty();
    }
    List<DayGrid.Cell> cells = new ArrayList<>();
    hours
        .path("periods")
        .forEach(period -> cells.add(grid.backdrop("working", period, new TemplateData())));
    hours
        .path("timeOff")
        .forEach(
            off ->
                cells.add(
                    grid.backdrop(
                        "away", off, TemplateData.of("note", off.path("note").textValue()))));
    visits.forEach(
        visit ->
            cells.add(
                grid.cell(
                    "visit",
                    DateFormats.at(visit.fields(), "start"),
                    DateFormats.at(visit.fields(), "end"),
                    // A future day has no one-click check-in, which would nearly always be a
                    // mistake.
                    DocumentView.visit(page, visit, future ? List.of("approve") : ONE_CLICK))));
    cells.addAll(free(doctor, visits));
    cells.sort(Comparator.comparing(DayGrid.Cell::start));
    return Optional.of(
        DocumentView.row(page, doctor, List.of())
            .and(
                "hours",
                hours
                    .path("periods")
                    .valueStream()
                    .map(
                        period ->
                            DateFormats.span(
                                DateFormats.at(period, "start"), DateFormats.at(period, "end")))
                    .collect(joining(", ")))
            .and("cells", cells.stream().map(DayGrid.Cell::view).toList()));
  }

  private List<DayGrid.Cell> free(Document doctor, List<Document> visits) {
    List<OffsetDateTime> starts =
        VisitorApiClient.link(doctor, "slots")
            .map(
                slots ->
                    page.api()
                        .require(
                            slots
                                .with("from", date)
                                .with("to", date)
                                .with("limit", VisitorApiClient.LARGEST_PAGE)))
            .map(FreeTimesView::starts)
            .orElse(List.of());
    return VisitorApiClient.link(doctor, "start-booking").stream()
        .flatMap(
            conversation ->
                starts.stream()
                    .map(
                        start -> {
                          OffsetDateTime end =
                              Stream.concat(
                                      Stream.of(
                                          start.plusMinutes(
                                              doctor.fields().path("slotMinutes").asInt())),
                                      visits.stream()
                                          .map(visit -> DateFormats.at(visit.fields(), "start"))
                                          .filter(start::isBefore))
                                  .min(OffsetDateTime.timeLineOrder())
                                  .orElseThrow();
                          return grid.cell(
                              "free",
                              start,
                              end,
                              TemplateData.link(
                                  DateFormats.write("time", start),
                                  FreeTimesView.at(conversation, start)));
                        }))
        .toList();
  }

  private static boolean isWith(Document doctor, Document visit) {
    return VisitorApiClient.link(visit, "doctor")
        .equals(VisitorApiClient.link(doctor, Document.SELF));
  }
}
