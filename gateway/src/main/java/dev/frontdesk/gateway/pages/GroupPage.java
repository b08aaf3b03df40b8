package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.DocumentView;
import dev.frontdesk.gateway.views.FormView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.SlotView;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import java.text.Collator;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A group visit. Staff get its list, and the API gives a patient none. */
final class GroupPage {
  private static final List<String> AT_THE_DOOR =
      List.of("approve", "check-in", "mark-no-show", "complete");

  private GroupPage() {}

  static TemplateData of(Page page, Document group) {
    List<Document> seats = group.embedded(Document.ITEM);
    OffsetDateTime start = DateFormats.at(group.fields(), "start");
    int capacity = group.fields().path("capacity").asInt();
    int left = group.fields().path("seatsLeft").asInt();
    return PageRenderer.general(page, group, "group")
        .and("title", VisitPages.title(group))
        .and("visit", DocumentView.visit(page, group, List.of()))
        .and("zone", DateFormats.zone(DateFormats.zoneOf(group)))
        .and("taken", PageMessages.get("someOf", capacity - left, capacity))
        .and(
            "day",
            page.clinic().flatMap(DayLinks::of).map(day -> day.with("from", start.toLocalDate())))
        .and(
            "seats",
            seats.stream()
                .sorted(
                    Comparator.comparing(
                        seat -> seat.text("patientName").orElse(""),
                        Collator.getInstance(PageMessages.locale())))
                .map(seat -> DocumentView.visit(page, seat, AT_THE_DOOR))
                .toList())
        .and("isOff", left == capacity)
        .and(
            "cancelled",
            cancelledSeats(page, group, start).stream()
                .map(seat -> DocumentView.visit(page, seat, List.of()))
                .toList())
        .and("add", anotherSeat(page, group, start).filter(link -> left > 0 && !seats.isEmpty()))
        .and(
            "cancel",
            group
                .form("cancel")
                .map(form -> FormView.reworded(FormView.of(page, form), "cancel.group")));
  }

  /** For staff, who may have to call these patients. */
  private static List<Document> cancelledSeats(Page page, Document group, OffsetDateTime start) {
    Optional<PathAndQuery> search =
        page.viewer()
            .link("bookings")
            .filter(all -> page.viewer().isStaff())
            .flatMap(
                all ->
                    page.api()
                        .follow(group, "doctor")
                        .map(doctor -> all.with("doctor", DayData.id(doctor))))
            .map(
                all ->
                    all.with("from", start.toInstant())
                        .with("to", start.toInstant().plusSeconds(1))
                        .with("status", "cancelled"));
    return page.api().someItems(search, VisitorApiClient.LARGEST_PAGE).stream()
        .filter(
            seat ->
                seat.link("group")
                    .filter(link -> link.href().equals(group.self().href()))
                    .isPresent())
        .toList();
  }

  private static Optional<PathAndQuery> anotherSeat(
      Page page, Document group, OffsetDateTime start) {
    Optional<String> type = page.api().follow(group, "visit-type").map(DayData::id);
    return page.api()
        .follow(group, "doctor")
        .flatMap(doctor -> VisitorApiClient.link(doctor, "start-booking"))
        .map(
            step ->
                SlotView.at(step, start)
                    .with("visitType", type.orElse(""))
                    .with(PageFields.BACK, page.address().local()));
  }
}
