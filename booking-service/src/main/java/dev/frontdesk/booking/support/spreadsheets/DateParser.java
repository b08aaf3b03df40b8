package dev.frontdesk.booking.support.spreadsheets;

import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the dates of one file.
 *
 * @param order absent if neither the sender nor the file settles it
 * @param thisYear what a year of two digits is judged against
 */
public record DateParser(@Nullable DateOrder order, int thisYear) {
  private static final int OLDEST_AGE = 120;
  private static final int VISIT_YEARS_BACK = 60;
  private static final int VISIT_YEARS_AHEAD = 30;

  /** Databases print a date with a time of day, which is dropped. */
  public LocalDate birthDate(String text) {
    return date(WrittenDate.parse(text), thisYear - OLDEST_AGE, thisYear);
  }

  /**
   * For a search: every birth date that the text can be. A year of two digits may be in either
   * century.
   */
  public List<LocalDate> possibleBirthDates(String text) {
    try {
      WrittenDate written = WrittenDate.parse(text);
      if (written.time() != null) {
        return List.of();
      }
      LocalDate latest = date(written, thisYear - 99, thisYear);
      return written.year().length() > 2
          ? List.of(latest)
          : List.of(latest, latest.minusYears(100));
    } catch (InvalidValueException notADate) {
      return List.of();
    }
  }

  /** Reads a cell about a visit. */
  public Moment moment(String text) {
    TimeRange range = TimeRange.of(text);
    Optional<WrittenTime> alone =
        text.length() > WrittenDate.MAX_LENGTH ? Optional.empty() : WrittenTime.find(range.start());
    if (alone.isPresent()) {
      return new Moment(null, alone.get().time(), alone.get().offset(), range.end());
    }
    WrittenDate written = WrittenDate.parse(range.start());
    LocalDate date = date(written, thisYear - VISIT_YEARS_BACK, thisYear + VISIT_YEARS_AHEAD);
    WrittenTime time = written.time();
    return time == null
        ? new Moment(date, null, null, null)
        : new Moment(date, time.time(), time.offset(), range.end());
  }

  private LocalDate date(WrittenDate written, int earliestYear, int latestYear) {
    if (order == null && written.isAmbiguous()) {
      throw new InvalidValueException(
          Messages.get(
              "booking.date-order-detector.ambiguous",
              Messages.get("booking.date-order-detector.because-no-date-settles-it")));
    }
    DateOrder read =
        Optional.ofNullable(written.order())
            .or(() -> Optional.ofNullable(order))
            .or(() -> written.possibleOrders().stream().findFirst())
            .orElse(DateOrder.DMY);
    try {
      LocalDate date =
          LocalDate.of(
              year(written.year(), earliestYear, latestYear),
              written.month(read),
              written.day(read));
      // Holds it to the same range of years as any form does.
      return DateOrTime.parse(date.toString()).date();
    } catch (DateTimeException e) {
      throw new InvalidValueException(
          written.order() == null && order != null
              ? Messages.get("booking.date-parser.no-such-date-in-this-order", Values.word(read))
              : Messages.get("booking.date-parser.no-such-date"));
    }
  }

  private static int year(String digits, int earliest, int latest) {
    int written = Integer.parseInt(digits);
    if (digits.length() > 2) {
      return written;
    }
    int[] fitting =
        IntStream.rangeClosed(earliest, latest).filter(year -> year % 100 == written).toArray();
    if (fitting.length != 1) {
      throw new InvalidValueException(Messages.get("booking.date-parser.century-not-clear"));
    }
    return fitting[0];
  }
}
