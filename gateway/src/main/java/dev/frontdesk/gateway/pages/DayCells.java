package dev.frontdesk.gateway.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.DocumentView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.DateRange;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Collects the cells of one column, whether that is a doctor's or a room's. */
final class DayCells {
  private final Page page;
  private final DayData day;
  private final DayGrid grid;
  private final LocalDate date;
  private final LocalDate today;
  private final String id;
  private final List<DayGrid.Cell> cells = new ArrayList<>();
  private final List<DayGrid.Cell> blocks = new ArrayList<>();

  DayCells(Page page, DayData day, DayGrid grid, LocalDate date, String id) {
    this.page = page;
    this.day = day;
    this.grid = grid;
    this.date = date;
    this.id = id;
    today = LocalDate.ofInstant(page.viewer().now(), day.zone());
  }

  void add(DayGrid.Cell cell) {
    cells.add(cell);
  }

  void addBackdrop(String kind, JsonNode period) {
    addBackdrop(
        kind,
        DateFormats.at(period, "start"),
        DateFormats.at(period, "end"),
        period.path("note").textValue());
  }

  void addBackdrop(String kind, OffsetDateTime start, OffsetDateTime end, @Nullable String note) {
    DateRange whole = DateRange.of(date);
    boolean allDay =
        !start.toInstant().isAfter(whole.start(day.zone()))
            && !end.toInstant().isBefore(whole.end(day.zone()));
    add(
        grid.cell(
            id + "-" + kind + cells.size(),
            kind,
            date,
            start.toInstant(),
            end.toInstant(),
            TemplateData.of("note", note)
                .and("span", allDay ? PageMessages.get("allDay") : DateFormats.span(start, end))));
  }

  /**
   * One block for each visit, and one for all seats of a group.
   *
   * @param isAtHome whether links to the visit lead to this column, since it may be in several
   */
  void addVisits(List<Document> visits, Predicate<Document> isAtHome) {
    Map<String, List<Document>> byBlock = new LinkedHashMap<>();
    visits.stream()
        .sorted(Comparator.comparing(visit -> visit.fields().path("squeezedIn").asBoolean()))
        .forEach(
            visit -> byBlock.computeIfAbsent(blockOf(visit), key -> new ArrayList<>()).add(visit));
    byBlock.forEach((key, seats) -> addBlock(key, seats, isAtHome.test(seats.get(0))));
  }

  /** Ask once all cells are added. */
  TemplateData view() {
    if (date.equals(today)) {
      Instant now = page.viewer().now();
      add(grid.cell(id + "-now", "now", date, now, now, new TemplateData()));
    }
    return TemplateData.of("id", id)
        .and("lanes", DayLanes.arrange(blocks))
        .and(
            "cells",
            cells.stream()
                .sorted(Comparator.comparing(DayGrid.Cell::start))
                .map(DayGrid.Cell::view)
                .toList());
  }

  private void addBlock(String key, List<Document> seats, boolean atHome) {
    Document first = seats.get(0);
    OffsetDateTime start = DateFormats.at(first.fields(), "start");
    // In a week, a visit that runs past midnight is in two columns.
    boolean continued = start.toLocalDate().isBefore(date) && date.isAfter(day.range().from());
    boolean anchors = atHome && !continued;
    boolean isGroup = first.link("group").isPresent();
    DayGrid.Cell block =
        grid.cell(
            anchors ? key : key + "-" + id,
            isGroup ? "group" : "visit",
            date,
            start.toInstant(),
            DateFormats.at(first.fields(), "end").toInstant(),
            (isGroup ? group(seats, anchors) : visit(first)).and("typeNumber", day.typeOf(first)));
    blocks.add(block);
    add(block);
  }

  private TemplateData visit(Document visit) {
    // A future day has no one-click check-in, which would nearly always be a mistake.
    List<String> oneClick =
        date.isAfter(today) ? List.of("approve") : List.of("approve", "check-in", "complete");
    return DocumentView.visit(page, visit, oneClick).and("hasNote", visit.text("note").isPresent());
  }

  private TemplateData group(List<Document> seats, boolean anchors) {
    int type = day.typeOf(seats.get(0));
    int capacity = type < 0 ? 0 : day.visitTypes().get(type).fields().path("capacity").asInt();
    return DocumentView.visit(page, seats.get(0), List.of())
        .and("taken", PageMessages.get("someOf", seats.size(), Math.max(capacity, seats.size())))
        .and(
            "checkedIn",
            seats.stream()
                .filter(seat -> seat.text("status").equals(Optional.of("arrived")))
                .count())
        .and(
            "needsAttention",
            seats.stream().anyMatch(seat -> seat.fields().path("needsAttention").asBoolean()))
        .and("seatIds", anchors ? seats.stream().map(DayData::id).toList() : List.of());
  }

  /** The block's element id. A group's stays the same whichever seats come and go. */
  static String blockOf(Document visit) {
    return visit
        .link("group")
        .map(group -> "group-" + UUID.nameUUIDFromBytes(group.href().getBytes(UTF_8)))
        .orElse("visit-" + DayData.id(visit));
  }
}
