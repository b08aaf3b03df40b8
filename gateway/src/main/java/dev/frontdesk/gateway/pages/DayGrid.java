package dev.frontdesk.gateway.pages;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lines the doctors' columns up in time. A row begins wherever anything begins or ends, and is at
 * least as tall as its minutes, so a cell can grow without covering another.
 */
final class DayGrid {
  private static final double REM_A_MINUTE = 0.125;

  private final Page page;
  private final ZoneId zone;
  private final Instant dayStart;
  private final Instant dayEnd;
  private final List<Cell> cells = new ArrayList<>();

  /** Something that takes a stretch of a column. */
  record Cell(Instant start, Instant end, boolean stretchesTheDay, TemplateData view) {}

  DayGrid(Page page, LocalDate date, ZoneId zone) {
    this.page = page;
    this.zone = zone;
    this.dayStart = date.atStartOfDay(zone).toInstant();
    this.dayEnd = date.plusDays(1).atStartOfDay(zone).toInstant();
  }

  Cell cell(String kind, OffsetDateTime start, OffsetDateTime end, TemplateData view) {
    Cell cell =
        new Cell(
            within(start.toInstant(), dayStart, dayEnd),
            within(end.toInstant(), dayStart, dayEnd),
            !kind.equals("away"),
            view.and("kind", kind).and("id", page.nextId()));
    cells.add(cell);
    return cell;
  }

  Cell backdrop(String kind, JsonNode period, TemplateData view) {
    Cell cell = cell(kind, DateFormats.at(period, "start"), DateFormats.at(period, "end"), view);
    boolean allDay = cell.start().equals(dayStart) && cell.end().equals(dayEnd);
    view.and(
        "span",
        allDay
            ? PageMessages.get("allDay")
            : DateFormats.span(cell.start().atZone(zone), cell.end().atZone(zone)));
    return cell;
  }

  /** The rows, the hours beside them, and each cell's place. Ask once all cells are made. */
  TemplateData view() {
    NavigableSet<Instant> edges = new TreeSet<>();
    cells.stream()
        .filter(Cell::stretchesTheDay)
        .forEach(cell -> edges.addAll(List.of(cell.start(), cell.end())));
    if (edges.isEmpty()) {
      return new TemplateData();
    }
    Instant first = edges.first().atZone(zone).truncatedTo(ChronoUnit.HOURS).toInstant();
    Instant last = edges.last();
    List<Instant> hours =
        Stream.iterate(first, last::isAfter, hour -> hour.plus(Duration.ofHours(1))).toList();
    edges.addAll(hours);
    cells.forEach(
        cell ->
            edges.addAll(
                List.of(within(cell.start(), first, last), within(cell.end(), first, last))));
    List<Instant> lines = List.copyOf(edges);
    // The first row holds the columns' headings, and grid lines count from one.
    Function<Instant, Integer> line = time -> lines.indexOf(within(time, first, last)) + 2;
    List<TemplateData> marks =
        hours.stream()
            .map(
                hour ->
                    TemplateData.of("id", page.nextId())
                        .and("title", DateFormats.write("time", hour.atZone(zone)))
                        .and("from", line.apply(hour))
                        .and("to", line.apply(hour.plus(Duration.ofHours(1)))))
            .toList();
    List<TemplateData> placed =
        cells.stream()
            .map(
                cell ->
                    cell.view()
                        .and("from", line.apply(cell.start()))
                        .and("to", line.apply(cell.end()))
                        .and("outside", line.apply(cell.start()).equals(line.apply(cell.end()))))
            .toList();
    return TemplateData.of("hours", marks)
        .and("placed", Stream.concat(marks.stream(), placed.stream()).toList())
        .and(
            "rows",
            IntStream.range(1, lines.size())
                .mapToObj(
                    row ->
                        "minmax("
                            + Duration.between(lines.get(row - 1), lines.get(row)).toMinutes()
                                * REM_A_MINUTE
                            + "rem,auto)")
                .collect(joining(" ")));
  }

  private static Instant within(Instant time, Instant first, Instant last) {
    if (time.isBefore(first)) {
      return first;
    }
    return time.isAfter(last) ? last : time;
  }
}
