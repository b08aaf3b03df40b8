package dev.frontdesk.gateway.pages;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.SlotView;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Times;
import java.time.LocalDate;
import java.time.OffsetDateTime;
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
    DayCells cells = new DayCells(page, day, grid, date, id);
    hours.path("periods").forEach(period -> cells.addBackdrop("working", period));
    hours.path("timeOff").forEach(off -> cells.addBackdrop("away", off));
    cells.addVisits(visits, visit -> true);
    freeCellsLeadTo.ifPresent(
        target -> freeStarts().forEach(start -> cells.add(free(start, target))));
    return cells
        .view()
        .and("doctor", DayData.id(doctor))
        .and("full", isFull())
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
                            .with("end", date)));
  }

  /**
   * Whether the doctor's daily limit is why white hours have no free cells. A group counts once.
   */
  private boolean isFull() {
    return doctor.fields().hasNonNull("maxPerDay")
        && visits.stream()
                .filter(visit -> DateFormats.at(visit.fields(), "start").toLocalDate().equals(date))
                .map(DayCells::blockOf)
                .distinct()
                .count()
            >= doctor.fields().path("maxPerDay").asInt();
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
        .map(start -> Times.read(start.asText()))
        .filter(start -> start.toLocalDate().equals(date))
        // A group with a seat left is a free start too, but its block stands there.
        .filter(start -> visitStarts.stream().noneMatch(start::isEqual));
  }
}
