package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.api.Address;
import dev.frontdesk.gateway.api.Api;
import dev.frontdesk.gateway.views.Dates;
import dev.frontdesk.gateway.views.DocumentView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.View;
import dev.frontdesk.gateway.views.Words;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Link;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Bookings as a patient or the desk reads them: one, a list, a patient's, and those that are waited
 * for.
 */
final class VisitPages {
  private static final String PLANNED = "held,requested,booked,arrived";
  private static final int PAST_SHOWN = 50;

  private VisitPages() {}

  static View one(Page page, Document booking) {
    Optional<Document> clinic = page.api().follow(booking, "clinic");
    return Pages.general(page, booking, "booking")
        .and(
            "title",
            Words.get(
                "visitWith",
                booking.text("visitTypeName").orElse(""),
                booking.text("doctorName").orElse("")))
        .and("visit", DocumentView.visit(page, booking, List.of()))
        .and("clinic", clinic.map(place -> DocumentView.row(page, place, List.of())))
        .and("zone", clinic.map(Dates::zoneOf).map(Dates::zone))
        .and(
            "day",
            DayPage.today(page.viewer())
                .map(
                    day ->
                        day.with("from", Dates.at(booking.fields(), "start").toLocalDate())
                            .with("clinic", clinic.flatMap(place -> place.text("id")).orElse(""))));
  }

  static View list(Page page, Document bookings) {
    if (page.viewer().isStaff() || page.address().get("cursor").isPresent()) {
      return Pages.general(page, bookings, "bookings")
          .and("visits", visits(page, bookings.embedded(Document.ITEM)));
    }
    return withVisits(page, page.address(), Pages.general(page, bookings, "own-bookings"));
  }

  static View patient(Page page, Document patient) {
    View view =
        Pages.general(page, patient, "patient")
            .and(
                "waitlist",
                page.viewer()
                    .link("waitlist")
                    .map(
                        list ->
                            list.with("patient", patient.text("id").orElse(""))
                                .with(PageFields.OPEN, "create")));
    return Api.link(patient, "bookings").map(all -> withVisits(page, all, view)).orElse(view);
  }

  static View waitlist(Page page, Document list) {
    if (page.clinic().isEmpty() && page.address().has(PageFields.OPEN, "create")) {
      return Pages.chooseClinic(page);
    }
    // Doctors and kinds of visit can be offered only once the clinic is known.
    return Pages.general(page, list, "waitlist")
        .and(
            "chooseClinic",
            page.clinic().isEmpty() ? page.address().with(PageFields.OPEN, "create") : null)
        .and(
            "offers",
            visits(
                page,
                list.embedded(Document.ITEM).stream()
                    .filter(entry -> entry.text("status").equals(Optional.of("offered")))
                    .flatMap(entry -> page.api().follow(entry, "offer").stream())
                    .toList()));
  }

  static List<View> upcoming(Page page, Address bookings) {
    return visits(
        page, page.api().someItems(Optional.of(planned(page, bookings)), Api.LARGEST_PAGE));
  }

  private static View withVisits(Page page, Address bookings, View view) {
    List<Document> upcoming = page.api().items(planned(page, bookings));
    Set<Link> shown = upcoming.stream().map(Document::self).collect(Collectors.toSet());
    Document first =
        page.api()
            .require(bookings.with("limit", PAST_SHOWN + Math.min(upcoming.size(), PAST_SHOWN)));
    Document latest =
        first.link("next").flatMap(more -> page.api().follow(first, "last")).orElse(first);
    List<Document> past = new ArrayList<>(latest.embedded(Document.ITEM));
    past.removeIf(booking -> shown.contains(booking.self()));
    Collections.reverse(past);
    return view.and("upcoming", visits(page, upcoming))
        .and("past", visits(page, past))
        .and("earlier", Api.link(latest, "prev"));
  }

  private static Address planned(Page page, Address bookings) {
    // A visit that has just begun is still what its patient is looking for.
    return bookings
        .with("status", PLANNED)
        .with(
            "from", page.viewer().now().minus(Duration.ofHours(1)).truncatedTo(ChronoUnit.SECONDS));
  }

  private static List<View> visits(Page page, List<Document> bookings) {
    return bookings.stream()
        .map(booking -> DocumentView.visit(page, booking, List.of("confirm", "approve")))
        .toList();
  }
}
