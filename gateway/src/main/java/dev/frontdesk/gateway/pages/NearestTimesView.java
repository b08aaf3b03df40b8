package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.FreeStart;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.SlotView;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.DateOrTime;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Says before the confirmation that a visit does not fit the chosen time, and which times it does
 * fit.
 */
final class NearestTimesView {
  private static final int SHOWN = 6;

  private NearestTimesView() {}

  /** The limit that a booking at this time would pass, or the room or seat that it lacks. */
  static Optional<String> obstacle(Page page, String chosen) {
    return page.api()
        .find(page.address().with("from", chosen))
        .flatMap(step -> step.text("obstacle"));
  }

  /**
   * Nothing if the time is free, or if that cannot be found out. The booking itself decides then.
   */
  static Optional<TemplateData> unlessFree(Page page, Document step, String chosen) {
    ZoneId zone = DateFormats.zoneOf(step);
    Optional<Document> fromThen = page.api().find(page.address().with("from", chosen));
    if (fromThen.isEmpty()) {
      return Optional.empty();
    }
    Instant wanted = DateOrTime.parse(chosen).exactly(zone);
    List<FreeStart> later = FreeStart.inStep(fromThen.get());
    if (later.stream().anyMatch(time -> time.start().toInstant().equals(wanted))) {
      return Optional.empty();
    }
    List<FreeStart> around = FreeTimesView.collect(page, step, FreeStart::inStep).starts();
    List<FreeStart> nearest =
        FreeStart.distinct(Stream.concat(around.stream(), later.stream())).stream()
            .sorted(
                Comparator.comparing(
                    time -> Duration.between(wanted, time.start().toInstant()).abs()))
            .limit(SHOWN)
            .sorted(Comparator.comparing(FreeStart::start))
            .toList();
    return Optional.of(
        TemplateData.of("time", DateFormats.write("time", wanted.atZone(zone)))
            .and(
                "days",
                SlotView.days(
                    page, zone, nearest, start -> Optional.of(SlotView.at(page.address(), start))))
            .and("obstacle", fromThen.get().text("obstacle"))
            .and("anyway", page.address().with("override", true))
            .and("squeezeIn", page.address().with(PageFields.SQUEEZE, true)));
  }
}
