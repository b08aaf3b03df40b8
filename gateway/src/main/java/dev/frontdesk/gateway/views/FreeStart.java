package dev.frontdesk.gateway.views;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.fields.Times;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A time that a picker offers.
 *
 * @param seats how many are left, in words, if it is a group's
 */
public record FreeStart(OffsetDateTime start, Optional<String> seats) {
  /** The times of a slots document. Where several doctors are free at once, the first counts. */
  public static List<FreeStart> inSlots(Document slots) {
    return distinct(slots.fields().path("slots").valueStream().map(FreeStart::ofRow));
  }

  /** The times that a step of a conversation offers, earliest first. */
  public static List<FreeStart> inStep(Document step) {
    ZoneId zone = DateFormats.zoneOf(step);
    return step.form("required-fields").flatMap(form -> form.property("slot")).stream()
        .flatMap(slot -> slot.options().stream())
        .map(option -> ofOption(option, zone))
        .sorted(Comparator.comparing(FreeStart::start))
        .toList();
  }

  public static List<FreeStart> distinct(Stream<FreeStart> times) {
    Map<OffsetDateTime, FreeStart> byStart = new LinkedHashMap<>();
    times.forEachOrdered(time -> byStart.putIfAbsent(time.start(), time));
    return List.copyOf(byStart.values());
  }

  public LocalDate date() {
    return start.toLocalDate();
  }

  private static FreeStart ofRow(JsonNode row) {
    return new FreeStart(
        DateFormats.at(row, "start"),
        Optional.of(row.path("seatsLeft"))
            .filter(JsonNode::isNumber)
            .map(seats -> PageMessages.get("seatsLeft", seats.asInt())));
  }

  /** An option has no member for the seats. Its prompt names them in brackets, after the time. */
  private static FreeStart ofOption(Option option, ZoneId zone) {
    OffsetDateTime start = OffsetDateTime.parse(option.value());
    String before = Times.prompt(start.toInstant(), zone) + " (";
    return new FreeStart(
        start,
        Optional.of(option.prompt())
            .filter(prompt -> prompt.startsWith(before) && prompt.endsWith(")"))
            .map(prompt -> prompt.substring(before.length(), prompt.length() - 1)));
  }
}
