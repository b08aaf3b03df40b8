package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.fields.DateRange;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Places the cells of all columns on one scale of minutes. No cell's content moves another, so a
 * change leaves the page still.
 */
final class DayGrid {
  /** The height in rem of the shortest usual cell: a line of text above a button. */
  private static final double CELL_HEIGHT = 2.75;

  private static final int HOUR = 60;

  private final ZoneId zone;
  private final double remAMinute;
  private final LocalDate scale;
  private final boolean byTheClock;
  private final List<Cell> cells = new ArrayList<>();

  /** Something that takes a stretch of a column, in minutes. */
  record Cell(int start, int end, boolean stretchesTheDay, TemplateData view) {}

  /**
   * @param shortest the minutes of the shortest visit type or grid
   */
  DayGrid(DateRange range, ZoneId zone, int shortest) {
    this.zone = zone;
    remAMinute = CELL_HEIGHT / Math.max(5, Math.min(shortest, 20));
    scale = range.from();
    // One day counts the minutes that pass, so that a repeated hour shows twice. A week's days line
    // up by the clock.
    byTheClock = range.days() > 1;
  }

  Cell cell(String id, String kind, LocalDate date, Instant start, Instant end, TemplateData view) {
    int from = minute(date, start);
    Cell cell =
        new Cell(
            from,
            Math.max(from, minute(date, end)),
            !kind.equals("away") && !kind.equals("now"),
            view.and("kind", kind).and("id", id));
    cells.add(cell);
    return cell;
  }

  /** The hours, and each cell's place. Ask once all cells are made. */
  TemplateData view() {
    int first =
        cells.stream().filter(Cell::stretchesTheDay).mapToInt(Cell::start).min().orElse(0)
            / HOUR
            * HOUR;
    int last =
        (cells.stream().filter(Cell::stretchesTheDay).mapToInt(Cell::end).max().orElse(0)
                + HOUR
                - 1)
            / HOUR
            * HOUR;
    List<TemplateData> placed = new ArrayList<>();
    for (Cell cell : cells) {
      int start = Math.max(first, cell.start());
      int end = Math.min(last, cell.end());
      boolean outside = cell.start() == cell.end() ? start > end : start >= end;
      placed.add(
          cell.view()
              .and("outside", outside)
              .and("top", rem(start - first))
              .and("height", rem(Math.max(0, end - start))));
    }
    return TemplateData.of("placed", placed)
        .and("hour", rem(HOUR))
        .and("height", rem(last - first))
        .and("offset", rem(first))
        .and(
            "hours",
            IntStream.iterate(first, minute -> minute < last, minute -> minute + HOUR)
                .mapToObj(this::label)
                .toList());
  }

  private String label(int minute) {
    return DateFormats.write(
        "time",
        byTheClock
            ? LocalTime.MIN.plusMinutes(minute)
            : scale.atStartOfDay(zone).plusMinutes(minute));
  }

  private int minute(LocalDate date, Instant time) {
    DateRange day = DateRange.of(date);
    Instant within =
        time.isBefore(day.start(zone))
            ? day.start(zone)
            : time.isAfter(day.end(zone)) ? day.end(zone) : time;
    return (int)
        (byTheClock
                ? Duration.between(date.atStartOfDay(), LocalDateTime.ofInstant(within, zone))
                : Duration.between(day.start(zone), within))
            .toMinutes();
  }

  private String rem(int minutes) {
    return BigDecimal.valueOf(Math.round(minutes * remAMinute * 1000), 3).toPlainString();
  }
}
