package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.views.FixedOptions;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What stands above the day: the colours of the visit types, and a count for each status. */
final class DayKey {
  private static final List<String> STATUSES =
      List.of("held", "requested", "booked", "arrived", "no-show", "completed");

  private DayKey() {}

  static List<TemplateData> types(DayData day) {
    return IntStream.range(0, day.visitTypes().size())
        .mapToObj(
            place -> {
              Document type = day.visitTypes().get(place);
              // It goes into a style sheet, where escaping for HTML would not protect it.
              String colour =
                  type.text("colour")
                      .filter(text -> text.matches("#\\p{XDigit}{6}"))
                      .orElse(FixedOptions.colour(place));
              return TemplateData.of("number", place)
                  .and("name", type.self().title())
                  .and("colour", colour)
                  .and("active", DayData.isActive(type));
            })
        .toList();
  }

  static List<TemplateData> tally(DayData day) {
    return STATUSES.stream()
        .map(
            status ->
                TemplateData.of("status", status)
                    .and("statusName", PageMessages.of("status", status))
                    .and(
                        "count",
                        day.visits().stream()
                            .filter(visit -> visit.text("status").equals(Optional.of(status)))
                            .count()))
        .toList();
  }
}
