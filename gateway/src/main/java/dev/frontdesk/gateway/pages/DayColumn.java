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
import dev.frontdesk.gateway.views.SlotView;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.DateRange;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One doctor on one date: hours, time off, visits and free times. */
final class DayColumn {
  private final Page page;
  private final DayData day;
  private final DayGrid grid;
  private final Document doctor;
  private final LocalDate date;
  private final JsonNode hours;
  private final List<Document> visits;
  private final List<OffsetDateTime> visitStarts;

  /** Element ids stay the same from one update of the page to the next. */
  private final String id;

  DayColumn(Page page, DayData day, DayGrid grid, Document doctor, LocalDate date) {
    this.page = page;
    this.day = day;
    this.grid = grid;
    this.doctor = doctor;
    this.date = date;
    hours = day.hours(doctor, date);
    visits = day.visits(doctor, date);
    visitStarts = visits.stream().map(visit -> DateFormats.at(visit.fields(), "start")).toList();
    id = "c" + ColumnChoice.key(doctor) + "-" + date.getDayOfMonth();
  }

  /** Whether the doctor works or has a visit. */
  boolean isNeeded() {
    return !visits.isEmpty() || (DayData.isActive(doctor) && !hours.path("periods").isEmpty());
  }

  /**
   * @param freeCellsLeadTo the booking or the move that a free cell gives its time to
   */
  TemplateData view(Optional<PathAndQuery> freeCellsLeadTo) {
    Instant now = page.viewer().now();
    LocalDate today = LocalDate.ofInstant(now, day.zone());
    List<DayGrid.Cell> cells = new ArrayList<>();
    hours.path("periods").forEach(period -> cells.add(backdrop("working", period, cells.size())));
    hours.path("timeOff").forEach(off -> cells.add(backdrop("away", off, cells.size())));
    // A future day has no one-click check-in, which would nearly always be a mistake.
    List<String> oneClick =
        date.isAfter(today) ? List.of("approve") : List.of("approve", "check-in", "complete");
    visits.forEach(visit -> cells.add(visit(visit, oneClick)));
    freeCellsLeadTo.ifPresent(
        target -> freeStarts().forEach(start -> cells.add(free(start, target))));
    if (date.equals(today)) {
      cells.add(grid.cell(id + "-now", "now", date, now, now, new TemplateData()));
    }
    cells.sort(Comparator.comparing(DayGrid.Cell::start));
    return TemplateData.of("id", id)
        .and("doctor", DayData.id(doctor))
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
        .and(
            "timeOff",
            VisitorApiClient.link(doctor, "schedule")
                .map(
                    schedule ->
                        schedule
                            .with(PageFields.OPEN, "add-time-off")
                            .with("start", date)
                            .with("end", date)))
        .and("cells", cells.stream().map(DayGrid.Cell::view).toList());
  }

  private DayGrid.Cell backdrop(String kind, JsonNode period, int number) {
    OffsetDateTime start = DateFormats.at(period, "start");
    OffsetDateTime end = DateFormats.at(period, "end");
    DateRange whole = DateRange.of(date);
    boolean allDay =
        !start.toInstant().isAfter(whole.start(day.zone()))
            && !end.toInstant().isBefore(whole.end(day.zone()));
    return grid.cell(
        id + "-" + kind + number,
        kind,
        date,
        start.toInstant(),
        end.toInstant(),
        TemplateData.of("note", period.path("note").textValue())
            .and("span", allDay ? PageMessages.get("allDay") : DateFormats.span(start, end)));
  }

  private DayGrid.Cell visit(Document visit, List<String> oneClick) {
    OffsetDateTime start = DateFormats.at(visit.fields(), "start");
    // In a week, a visit that runs past midnight is in two columns.
    boolean continued = start.toLocalDate().isBefore(date) && date.isAfter(day.range().from());
    return grid.cell(
        "visit-" + DayData.id(visit) + (continued ? "-continued" : ""),
        "visit",
        date,
        start.toInstant(),
        DateFormats.at(visit.fields(), "end").toInstant(),
        DocumentView.visit(page, visit, oneClick)
            .and("typeNumber", day.typeOf(visit))
            .and("hasNote", visit.text("note").isPresent()));
  }

  private DayGrid.Cell free(OffsetDateTime start, PathAndQuery target) {
    OffsetDateTime end =
        Stream.concat(
                Stream.of(start.plusMinutes(doctor.fields().path("slotMinutes").asInt())),
                visitStarts.stream().filter(start::isBefore))
            .min(OffsetDateTime.timeLineOrder())
            .orElseThrow();
    return grid.cell(
        id + "-" + start.toEpochSecond(),
        "free",
        date,
        start.toInstant(),
        end.toInstant(),
        TemplateData.link(DateFormats.write("time", start), SlotView.at(target, start)));
  }

  private Stream<OffsetDateTime> freeStarts() {
    return day.freeTime(doctor)
        .path("free")
        .valueStream()
        .map(start -> OffsetDateTime.parse(start.asText()))
        .filter(start -> start.toLocalDate().equals(date));
  }
}
