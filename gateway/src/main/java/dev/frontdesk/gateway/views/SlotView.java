package dev.frontdesk.gateway.views;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.hypermedia.Document;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Free starts as pages read them, show them and put them into links. */
public final class SlotView {
  private SlotView() {}

  public static List<OffsetDateTime> starts(Document slots) {
    return FreeStart.inSlots(slots).stream().map(FreeStart::start).toList();
  }

  public static String value(OffsetDateTime start) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(start);
  }

  /** The date goes along, so that the same day is offered if the time is taken meanwhile. */
  public static PathAndQuery at(PathAndQuery conversation, OffsetDateTime start) {
    return conversation.with("slot", value(start)).with("from", start.toLocalDate());
  }

  public static List<TemplateData> days(
      Page page,
      ZoneId zone,
      List<FreeStart> times,
      Function<OffsetDateTime, Optional<PathAndQuery>> href) {
    LocalDate today = LocalDate.ofInstant(page.viewer().now(), zone);
    Map<LocalDate, List<TemplateData>> byDay = new LinkedHashMap<>();
    for (FreeStart time : times) {
      OffsetDateTime start = time.start();
      boolean repeatedHour = zone.getRules().getValidOffsets(start.toLocalDateTime()).size() > 1;
      byDay
          .computeIfAbsent(start.toLocalDate(), date -> new ArrayList<>())
          .add(
              TemplateData.link(
                      DateFormats.write(repeatedHour ? "timeWithOffset" : "time", start),
                      href.apply(start))
                  .and("value", value(start))
                  .and("seats", time.seats()));
    }
    return byDay.entrySet().stream()
        .map(
            day ->
                TemplateData.of("title", DateFormats.day(day.getKey(), today))
                    .and("times", day.getValue()))
        .toList();
  }

  /** How long a kind of visit takes, in words. */
  public static Optional<String> length(Document type) {
    return type.text("minutes")
        .map(
            minutes ->
                PageMessages.get(
                    type.fields().path("needsApproval").asBoolean()
                        ? "minutesIfApproved"
                        : "unit.minutes",
                    minutes));
  }
}
