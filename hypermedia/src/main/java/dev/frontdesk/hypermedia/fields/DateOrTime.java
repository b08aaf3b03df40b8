package dev.frontdesk.hypermedia.fields;

import dev.frontdesk.hypermedia.messages.Messages;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time or a whole day as a caller wrote it. Without an offset it means nothing until a clinic's
 * zone is given.
 *
 * @param time absent for a whole day
 */
public record DateOrTime(LocalDate date, @Nullable LocalTime time, @Nullable ZoneOffset offset) {
  // A space before the offset is a plus sign that a client did not encode.
  private static final Pattern SPELLING =
      Pattern.compile(
          "(?i)(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)(Z|[+\\-"
              + " ]\\d\\d(?:\\d\\d|:\\d\\d(?::\\d\\d)?)?)?)?");

  public static DateOrTime of(Instant instant, ZoneId zone) {
    ZonedDateTime time = instant.atZone(zone);
    return new DateOrTime(time.toLocalDate(), time.toLocalTime(), time.getOffset());
  }

  /** Keeps whole milliseconds, which the database and a cursor both hold exactly. */
  public static DateOrTime parse(String text) {
    Matcher parts = SPELLING.matcher(text);
    if (!parts.matches()) {
      throw new InvalidValueException(Messages.get("hypermedia.date-or-time.unreadable"));
    }
    try {
      String time = parts.group(2);
      String offset = parts.group(3);
      return new DateOrTime(
          Times.parseDate(parts.group(1)),
          time == null ? null : LocalTime.parse(time).truncatedTo(ChronoUnit.MILLIS),
          offset == null ? null : ZoneOffset.of(offset.replace(' ', '+').toUpperCase(Locale.ROOT)));
    } catch (DateTimeException e) {
      throw new InvalidValueException(Messages.get("hypermedia.date-or-time.no-such-time"));
    }
  }

  /** The one instant that this names. A whole day names none. */
  public Instant exactly(ZoneId zone) {
    if (time == null) {
      throw new InvalidValueException(Messages.get("hypermedia.date-or-time.needs-time-of-day"));
    }
    LocalDateTime local = date.atTime(time);
    if (offset != null) {
      return local.toInstant(offset);
    }
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
    if (offsets.isEmpty()) {
      throw new InvalidValueException(
          Messages.get("hypermedia.date-or-time.skipped-by-the-clocks", local, zone));
    }
    if (offsets.size() > 1) {
      throw new InvalidValueException(
          Messages.get(
              "hypermedia.date-or-time.ambiguous", local, zone, offsets.get(0), offsets.get(1)));
    }
    return local.toInstant(offsets.get(0));
  }

  /** As the start of a range: a day counts from its beginning. */
  public Instant asStart(ZoneId zone) {
    return time == null ? date.atStartOfDay(zone).toInstant() : exactly(zone);
  }

  /** As the end of a range: a day is included whole. */
  public Instant asEnd(ZoneId zone) {
    return time == null ? date.plusDays(1).atStartOfDay(zone).toInstant() : exactly(zone);
  }

  @Override
  public String toString() {
    if (time == null) {
      return date.toString();
    }
    return date
        + "T"
        + DateTimeFormatter.ISO_LOCAL_TIME.format(time)
        + (offset == null ? "" : offset);
  }
}
