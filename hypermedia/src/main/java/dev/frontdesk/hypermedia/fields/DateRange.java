package dev.frontdesk.hypermedia.fields;

import dev.frontdesk.hypermedia.messages.Messages;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Some dates in a row, with both ends included. */
public record DateRange(LocalDate from, LocalDate to) {
  /**
   * Reads two fields of a query, and refuses a range that runs backwards or is too long.
   *
   * @param usual the range if neither is given. If one is, the range is as long as this
   */
  public static DateRange read(
      Submission query, Field<LocalDate> from, Field<LocalDate> to, DateRange usual, int mostDays) {
    int span = usual.days() - 1;
    LocalDate first =
        query
            .find(from)
            .or(() -> query.find(to).map(last -> last.minusDays(span)))
            .orElse(usual.from);
    DateRange range = new DateRange(first, query.find(to).orElse(first.plusDays(span)));
    if (range.days() < 1 || range.days() > mostDays) {
      throw query.refuse(to, Messages.get("hypermedia.date-range.wrong-length", mostDays));
    }
    // The end that was left out must be a date that could have been given.
    return new DateRange(Times.nearestInRange(range.from), Times.nearestInRange(range.to));
  }

  public static DateRange of(LocalDate date) {
    return new DateRange(date, date);
  }

  public int days() {
    return (int) ChronoUnit.DAYS.between(from, to) + 1;
  }

  public List<LocalDate> dates() {
    return from.datesUntil(to.plusDays(1)).toList();
  }

  public Instant start(ZoneId zone) {
    return from.atStartOfDay(zone).toInstant();
  }

  /** The first instant after the last date. */
  public Instant end(ZoneId zone) {
    return to.plusDays(1).atStartOfDay(zone).toInstant();
  }

  /** The range as a query whose fields are named {@code from} and {@code to}. */
  public String query() {
    return "from=" + from + "&to=" + to;
  }
}
