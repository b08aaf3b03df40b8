package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.BookingDetailsView;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.DocumentView;
import dev.frontdesk.gateway.views.FormView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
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

/** The pages about bookings, for patients and staff: one booking, a list, and the waitlist. */
final class VisitPages {
  static final String PLANNED = "held,requested,booked,arrived";
  private static final int PAST_SHOWN = 50;

  private VisitPages() {}

  static TemplateData one(Page page, Document booking) {
    Optional<Document> clinic = page.api().follow(booking, "clinic");
    Optional<Document> patient = page.api().follow(booking, "patient");
    Optional<PathAndQuery> day =
        clinic
            .flatMap(DayLinks::of)
            .map(
                diary ->
                    diary.with("from", DateFormats.at(booking.fields(), "start").toLocalDate()));
    return PageRenderer.general(page, booking, "booking")
        .and("title", title(booking))
        .and("visit", DocumentView.visit(page, booking, List.of()))
        .and("details", BookingDetailsView.of(booking))
        .and("textFailed", patient.flatMap(record -> record.text("textFailure")).isPresent())
        .and("unanswered", !booking.fields().path("unanswered").isEmpty())
        .and("clinic", clinic.map(place -> DocumentView.row(page, place, List.of())))
        .and("zone", clinic.map(DateFormats::zoneOf).map(DateFormats::zone))
        .and("day", day)
        .and("mayLackRoom", mayLackRoom(page, booking))
        .and(
            "series",
            VisitorApiClient.link(booking, "series")
                .map(series -> series.with(PageFields.FROM_VISIT, DayData.id(booking))))
        .and("squeezeIn", clinic.flatMap(place -> SqueezeInView.onTopOf(page, place, booking)))
        .and(
            "moveOnTheDay",
            day.filter(known -> booking.link("reschedule").isPresent())
                .map(known -> known.with(PageFields.MOVE, booking.text("id").orElse(""))))
        .and("patient", patient.map(record -> DocumentView.row(page, record, List.of())))
        .and(
            "noMail",
            patient
                .filter(record -> record.fields().path("accountUnverified").asBoolean())
                .isPresent())
        .and(
            "replaces",
            page.api()
                .follow(booking, "replaces")
                .map(visit -> DocumentView.visit(page, visit, List.of())))
        .and(
            "replacement",
            page.api()
                .follow(booking, "replacement")
                .map(open -> DocumentView.visit(page, open, List.of())));
  }

  static TemplateData byLink(Page page, Document visit) {
    return PageRenderer.general(page, visit, "visit-link")
        .and("title", title(visit))
        .and("visit", DocumentView.visit(page, visit, List.of()))
        .and(
            "clinic",
            page.api()
                .follow(visit, "clinic")
                .map(place -> DocumentView.row(page, place, List.of())))
        .and("requested", visit.text("requestedStart").flatMap(DateFormats::inWords))
        .and("present", visit.text("presentStart").flatMap(DateFormats::inWords))
        // Without its optional reason, so that it takes one tap.
        .and(
            "cancel",
            visit
                .form("cancel")
                .map(form -> FormView.of(page, form.withProperties(List.of())))
                .map(
                    view ->
                        visit.text("presentStart").isPresent()
                            ? FormView.reworded(view, "cancel.new-time")
                            : view));
  }

  /** The API does not say what has stranded a visit. If it needs a room, it may be that. */
  private static boolean mayLackRoom(Page page, Document visit) {
    return visit.fields().path("needsAttention").asBoolean()
        && page.api()
            .follow(visit, "visit-type")
            .filter(type -> !type.fields().path("needs").isEmpty())
            .isPresent();
  }

  static String title(Document visit) {
    return PageMessages.get(
        "visitWith", visit.text("visitTypeName").orElse(""), visit.text("doctorName").orElse(""));
  }

  static TemplateData list(Page page, Document bookings) {
    if (page.viewer().isStaff() || page.address().get("cursor").isPresent()) {
      return PageRenderer.general(page, bookings, "bookings")
          .and("visits", visits(page, bookings.embedded(Document.ITEM)));
    }
    return withVisits(
        page,
        page.address(),
        PageRenderer.general(page, bookings, "own-bookings")
            .and("records", page.viewer().link("patients")));
  }

  static TemplateData waitlist(Page page, Document list) {
    if (page.clinic().isEmpty() && page.address().has(PageFields.OPEN, "create")) {
      return ClinicChooser.of(page);
    }
    // Doctors and kinds of visit can be offered only once the clinic is known.
    return PageRenderer.general(page, list, "waitlist")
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

  static List<TemplateData> upcoming(Page page, PathAndQuery bookings) {
    return visits(
        page,
        page.api().someItems(Optional.of(planned(page, bookings)), VisitorApiClient.LARGEST_PAGE));
  }

  static TemplateData withVisits(Page page, PathAndQuery bookings, TemplateData view) {
    List<Document> upcoming = page.api().items(planned(page, bookings));
    Set<Link> shown = upcoming.stream().map(Document::self).collect(Collectors.toSet());
    Document first =
        page.api()
            .require(bookings.with("limit", PAST_SHOWN + Math.min(upcoming.size(), PAST_SHOWN)));
    Document latest = page.api().lastPage(first).orElse(first);
    List<Document> past = new ArrayList<>(latest.embedded(Document.ITEM));
    // An offer or a move that has ended was never a visit. Only one that was declined is news.
    past.removeIf(
        booking ->
            shown.contains(booking.self())
                || (booking.link("replaces").isPresent()
                    && !booking.text("status").equals(Optional.of("declined"))));
    Collections.reverse(past);
    return view.and("upcoming", visits(page, upcoming))
        .and("past", visits(page, past))
        .and("earlier", VisitorApiClient.link(latest, "prev"));
  }

  private static PathAndQuery planned(Page page, PathAndQuery bookings) {
    // A visit that has just begun is still what its patient is looking for.
    return bookings
        .with("status", PLANNED)
        .with(
            "from", page.viewer().now().minus(Duration.ofHours(1)).truncatedTo(ChronoUnit.SECONDS));
  }

  private static List<TemplateData> visits(Page page, List<Document> bookings) {
    return bookings.stream()
        .map(booking -> DocumentView.visit(page, booking, List.of("confirm", "approve")))
        .toList();
  }
}
