package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.SlotView;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.DateOrTime;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Says before the confirmation that a visit does not fit the chosen time, and which times it does
 * fit.
 */
final class NearestTimesView {
  private static final int SHOWN = 6;

  private NearestTimesView() {}

  /**
   * Nothing if the time is free, or if that cannot be found out. The booking itself decides then.
   */
  static Optional<TemplateData> unlessFree(
      Page page, Document step, String chosen, Function<Document, List<OffsetDateTime>> read) {
    ZoneId zone = DateFormats.zoneOf(step);
    Optional<Document> fromThen = page.api().find(page.address().with("from", chosen));
    if (fromThen.isEmpty()) {
      return Optional.empty();
    }
    Instant wanted = DateOrTime.parse(chosen).exactly(zone);
    List<OffsetDateTime> later = read.apply(fromThen.get());
    if (later.stream().anyMatch(start -> start.toInstant().equals(wanted))) {
      return Optional.empty();
    }
    List<OffsetDateTime> nearest =
        Stream.concat(FreeTimesView.collect(page, step, read).starts().stream(), later.stream())
            .distinct()
            .sorted(
                Comparator.comparing(start -> Duration.between(wanted, start.toInstant()).abs()))
            .limit(SHOWN)
            .sorted()
            .toList();
    return Optional.of(
        TemplateData.of("time", DateFormats.write("time", wanted.atZone(zone)))
            .and(
                "days",
                SlotView.days(
                    page, zone, nearest, start -> Optional.of(SlotView.at(page.address(), start))))
            .and("anyway", page.address().with("override", true)));
  }
}
