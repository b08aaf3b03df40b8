package dev.frontdesk.hypermedia.fields;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Kinds of value for dates, times and zones, and the one way to print an instant. */
public final class Times {
  public static final int MINUTES_A_DAY = 24 * 60;

  /** Longer than any time or zone that can be read. */
  private static final Input SHORT_TEXT = new Input("text", false, 64, null, null);

  private static final int FIRST_YEAR = 1850;
  private static final int LAST_YEAR = 2200;
  private static final Pattern CLOCK = Pattern.compile("([01]?[0-9]|2[0-4]):([0-5][0-9])(:00)?");

  private static final Map<String, DateTimeFormatter> FORMATTERS = new ConcurrentHashMap<>();

  private static final int PRINTED_LENGTH = 25;

  private Times() {}

  public static String print(Instant instant, ZoneId zone) {
    return print(instant.atZone(zone));
  }

  /**
   * RFC 3339. A page of slots has a hundred times, and a formatter would take longer for them than
   * the page's query.
   */
  private static String print(ZonedDateTime time) {
    StringBuilder text = new StringBuilder(PRINTED_LENGTH).append(time.getYear());
    twoDigits(text.append('-'), time.getMonthValue());
    twoDigits(text.append('-'), time.getDayOfMonth());
    twoDigits(text.append('T'), time.getHour());
    twoDigits(text.append(':'), time.getMinute());
    twoDigits(text.append(':'), time.getSecond());
    // Only offsets from before standard time have seconds, for which the format has no place.
    return text.append(
            ZoneOffset.ofTotalSeconds(time.getOffset().getTotalSeconds() / 60 * 60).getId())
        .toString();
  }

  private static void twoDigits(StringBuilder text, int number) {
    text.append((char) ('0' + number / 10)).append((char) ('0' + number % 10));
  }

  /**
   * Reads what {@link #print} has written. A day's page reads thousands, and a formatter is slow.
   */
  public static OffsetDateTime read(String printed) {
    if (printed.length() != PRINTED_LENGTH
        || printed.charAt(16) != ':'
        || printed.charAt(22) != ':') {
      return OffsetDateTime.parse(printed);
    }
    return OffsetDateTime.of(
        Integer.parseInt(printed, 0, 4, 10),
        twoDigits(printed, 5),
        twoDigits(printed, 8),
        twoDigits(printed, 11),
        twoDigits(printed, 14),
        twoDigits(printed, 17),
        0,
        ZoneOffset.of(printed.substring(19)));
  }

  private static int twoDigits(String text, int from) {
    return Integer.parseInt(text, from, from + 2, 10);
  }

  /** A time for people. In an hour that the clocks repeat, the offset tells the two apart. */
  public static String prompt(Instant instant, ZoneId zone) {
    ZonedDateTime time = instant.atZone(zone);
    boolean repeated = zone.getRules().getValidOffsets(time.toLocalDateTime()).size() > 1;
    return write("hypermedia.times.pattern.moment", time)
        + (repeated ? " (" + ZoneId.ofOffset("UTC", time.getOffset()) + ")" : "");
  }

  /** A date for people. */
  public static String prompt(LocalDate date) {
    return write("hypermedia.times.pattern.date", date);
  }

  /** Writes a date or time in the current language, by the pattern that a message holds. */
  public static String write(String patternKey, TemporalAccessor value) {
    Language language = Language.current();
    return FORMATTERS
        .computeIfAbsent(
            language.code() + patternKey,
            key -> DateTimeFormatter.ofPattern(Messages.get(patternKey), language.locale()))
        .format(value);
  }

  /** An instant that the server writes, with the offset of its zone. */
  public static ValueType<ZonedDateTime> instant() {
    return Values.written(
        Json.object().put("type", "string").put("format", "date-time"),
        time -> TextNode.valueOf(print(time)));
  }

  /**
   * A time or a date that a caller gives. It is plain text in forms, because clients shift the
   * datetime types to their own zone.
   */
  public static ValueType<DateOrTime> moment() {
    return ValueType.ofString(SHORT_TEXT, DateOrTime::parse, DateOrTime::toString);
  }

  public static ValueType<LocalDate> date() {
    return ValueType.ofString(Input.of("date"), Times::parseDate, LocalDate::toString)
        .withFormat("date");
  }

  /** A time on the wall clock, as minutes after midnight. 24:00 is the end of the day. */
  public static ValueType<Integer> timeOfDay() {
    return ValueType.ofString(SHORT_TEXT, Times::parseTimeOfDay, Times::printTimeOfDay);
  }

  public static String printTimeOfDay(int minutes) {
    return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
  }

  public static ValueType<ZoneId> zone() {
    return ValueType.ofString(SHORT_TEXT, Times::parseZone, ZoneId::getId);
  }

  static LocalDate parseDate(String text) {
    try {
      return inRange(LocalDate.parse(text));
    } catch (DateTimeParseException e) {
      throw new InvalidValueException(Messages.get("hypermedia.times.no-such-date"));
    }
  }

  static LocalDate nearestInRange(LocalDate date) {
    if (date.getYear() < FIRST_YEAR) {
      return LocalDate.of(FIRST_YEAR, 1, 1);
    }
    return date.getYear() > LAST_YEAR ? LocalDate.of(LAST_YEAR, 12, 31) : date;
  }

  static LocalDate inRange(LocalDate date) {
    if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
      throw new InvalidValueException(
          Messages.get("hypermedia.times.year-out-of-range", FIRST_YEAR, LAST_YEAR));
    }
    return date;
  }

  private static int parseTimeOfDay(String text) {
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      int minutes = Integer.parseInt(clock.group(1)) * 60 + Integer.parseInt(clock.group(2));
      if (minutes <= MINUTES_A_DAY) {
        return minutes;
      }
    }
    throw new InvalidValueException(Messages.get("hypermedia.times.not-a-time-of-day"));
  }

  private static ZoneId parseZone(String text) {
    return ZoneId.getAvailableZoneIds().stream()
        .filter(text::equalsIgnoreCase)
        .findFirst()
        .map(ZoneId::of)
        .orElseThrow(
            () -> new InvalidValueException(Messages.get("hypermedia.times.unknown-zone")));
  }
}
