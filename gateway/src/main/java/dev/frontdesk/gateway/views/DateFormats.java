package dev.frontdesk.gateway.views;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.messages.Language;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * Dates and times as people write them. A document's times carry their clinic's offset, so none is
 * converted.
 */
public final class DateFormats {
  private static final Pattern DATE_OR_TIME =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T\\d\\d:\\d\\d.*)?");

  private static final Map<String, DateTimeFormatter> FORMATTERS = new ConcurrentHashMap<>();

  private DateFormats() {}

  /** Writes a date or time in one of the bundle's patterns, such as {@code day} or {@code time}. */
  public static String write(String pattern, TemporalAccessor value) {
    return FORMATTERS
        .computeIfAbsent(
            Language.current().code() + pattern,
            key ->
                DateTimeFormatter.ofPattern(
                    PageMessages.get("pattern." + pattern), PageMessages.locale()))
        .format(value);
  }

  /** The text in words, if it is a date or a time. */
  public static Optional<String> inWords(String text) {
    if (!DATE_OR_TIME.matcher(text).matches()) {
      return Optional.empty();
    }
    try {
      if (!text.contains("T")) {
        return Optional.of(write("date", LocalDate.parse(text)));
      }
      return Optional.of(write("moment", DateTimeFormatter.ISO_DATE_TIME.parse(text)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** The day's name, with "today" or "tomorrow" before it where that is so. */
  public static String day(LocalDate date, LocalDate today) {
    String name = write(date.getYear() == today.getYear() ? "day" : "dayOfYear", date);
    if (date.equals(today) || date.equals(today.plusDays(1))) {
      return PageMessages.get(date.equals(today) ? "todayIs" : "tomorrowIs", name);
    }
    return name;
  }

  public static String span(TemporalAccessor start, TemporalAccessor end) {
    return write("time", start) + "–" + write("time", end);
  }

  public static ZoneId zoneOf(Document document) {
    return document.text("timeZone").map(ZoneId::of).orElse(ZoneOffset.UTC);
  }

  public static String zone(ZoneId zone) {
    String id = zone.getId();
    return PageMessages.get("zoneIs", id.substring(id.lastIndexOf('/') + 1).replace('_', ' '));
  }

  public static OffsetDateTime at(JsonNode fields, String name) {
    return Times.read(fields.path(name).asText());
  }
}
