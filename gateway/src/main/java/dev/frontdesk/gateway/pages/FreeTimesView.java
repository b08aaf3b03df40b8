package dev.frontdesk.gateway.pages;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.FreeStart;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.SlotView;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Free times, grouped by day. */
final class FreeTimesView {
  private static final int DAYS_SHOWN = 3;
  private static final int MAX_FETCHES = 8;

  /**
   * The starts of a few whole days.
   *
   * @param later the first start that is left out
   */
  record Found(List<FreeStart> starts, Optional<OffsetDateTime> later) {}

  private FreeTimesView() {}

  static TemplateData page(Page page, Document slots) {
    Found found = collect(page, slots, FreeStart::inSlots);
    Optional<String> chosen =
        page.api().follow(slots, "visit-type").flatMap(type -> type.text("id"));
    List<String> offered =
        page.api().follow(slots, "doctor").stream()
            .flatMap(doctor -> doctor.fields().path("visitTypes").valueStream())
            .map(JsonNode::asText)
            .toList();
    List<TemplateData> types =
        page
            .api()
            .someItems(
                page.api()
                    .follow(slots, "clinic")
                    .flatMap(clinic -> VisitorApiClient.link(clinic, "visit-types")),
                VisitorApiClient.LARGEST_PAGE)
            .stream()
            .filter(
                type ->
                    type.fields().path("active").asBoolean(true)
                        && (offered.isEmpty() || offered.contains(type.text("id").orElse(""))))
            .map(
                type ->
                    TemplateData.link(
                            type.self().title(),
                            page.address().with("visitType", type.text("id").orElse("")))
                        .and("current", type.text("id").equals(chosen)))
            .toList();
    return PageRenderer.general(page, slots, "slots")
        .and("tabs", types)
        .and("times", picker(page, slots, found, start -> booking(slots, start)));
  }

  /** The times of one slots document, each leading into the booking conversation. */
  static List<TemplateData> bookable(Page page, Document slots) {
    return SlotView.days(
        page, DateFormats.zoneOf(slots), FreeStart.inSlots(slots), start -> booking(slots, start));
  }

  /**
   * Follows {@code next} until a few days are whole, since the API's pages end in the middle of
   * one.
   */
  static Found collect(Page page, Document first, Function<Document, List<FreeStart>> read) {
    List<FreeStart> starts = new ArrayList<>();
    Optional<Document> next = Optional.of(first);
    for (int fetches = 0; next.isPresent(); fetches++) {
      starts.addAll(read.apply(next.get()));
      List<LocalDate> dates = starts.stream().map(FreeStart::date).distinct().toList();
      if (dates.size() > DAYS_SHOWN) {
        return cut(
            starts,
            (int)
                starts.stream()
                    .filter(time -> time.date().isBefore(dates.get(DAYS_SHOWN)))
                    .count());
      }
      if (fetches == MAX_FETCHES && !starts.isEmpty()) {
        return cut(starts, starts.size() - 1);
      }
      next = fetches < MAX_FETCHES ? page.api().follow(next.get(), "next") : Optional.empty();
    }
    return new Found(starts, Optional.empty());
  }

  /** The days, and the ways to other days. */
  static TemplateData picker(
      Page page,
      Document document,
      Found found,
      Function<OffsetDateTime, Optional<PathAndQuery>> href) {
    PathAndQuery plain = page.address().without("from", "slot", "override", PageFields.SQUEEZE);
    ZoneId zone = DateFormats.zoneOf(document);
    return TemplateData.of("days", SlotView.days(page, zone, found.starts(), href))
        .and("zone", DateFormats.zone(zone))
        .and("later", found.later().map(start -> plain.with("from", SlotView.value(start))))
        .and("earliest", page.address().get("from").map(from -> plain))
        .and("date", found.starts().stream().findFirst().map(FreeStart::date))
        .and("plain", plain.path())
        .and("kept", plain.query());
  }

  private static Optional<PathAndQuery> booking(Document slots, OffsetDateTime start) {
    return VisitorApiClient.link(slots, "start-booking")
        .map(conversation -> SlotView.at(conversation, start));
  }

  private static Found cut(List<FreeStart> starts, int shown) {
    return new Found(starts.subList(0, shown), Optional.of(starts.get(shown).start()));
  }
}
