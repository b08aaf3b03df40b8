package dev.frontdesk.booking.support.spreadsheets;

import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one cell says about the time of a visit. It has a date, a time of day, or both.
 *
 * @param until the end of a range such as "10:00 - 10:30"
 */
public record Moment(
    @Nullable LocalDate date,
    @Nullable LocalTime time,
    @Nullable ZoneOffset offset,
    @Nullable LocalTime until) {
  /** Whether the text has a date in it, in whichever order. */
  public static boolean hasDate(String text) {
    return dateIn(text).isPresent();
  }

  /** Whether the text is a date and nothing more. */
  public static boolean isDateAlone(String text) {
    return dateIn(text).filter(date -> date.time() == null).isPresent();
  }

  public static Optional<LocalTime> timeBesideDate(String text) {
    return dateIn(text).map(WrittenDate::time).map(WrittenTime::time);
  }

  public static boolean isTimeAlone(String text) {
    try {
      return WrittenTime.find(TimeRange.of(text).start()).isPresent();
    } catch (InvalidValueException noSuchTime) {
      return false;
    }
  }

  static Optional<WrittenDate> dateIn(String text) {
    try {
      return WrittenDate.find(TimeRange.of(text).start());
    } catch (InvalidValueException noSuchTime) {
      return Optional.empty();
    }
  }

  public Moment on(@Nullable LocalDate day) {
    return new Moment(day, time, offset, until);
  }

  /** Refuses what names no single instant. The zone counts only without an offset. */
  public Instant in(ZoneId zone) {
    if (date == null) {
      throw new InvalidValueException(Messages.get("booking.written-date.needs-date"));
    }
    return new DateOrTime(date, time, offset).exactly(zone);
  }
}
