package dev.frontdesk.gateway.pages;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.SlotView;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import java.net.http.HttpRequest;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** The doctors who could see a patient who has just come in, soonest first. */
public final class WalkInPage {
  static final String VIEW = "walk-in";

  private record Offer(
      Document doctor, String visitType, OffsetDateTime start, boolean inHours, long waiting) {}

  private WalkInPage() {}

  static Optional<TemplateData> of(Page page) {
    return page.clinic()
        .flatMap(DayLinks::of)
        .flatMap(page.api()::find)
        .flatMap(diary -> DayData.read(page, diary))
        .map(
            day ->
                day.doctors().stream()
                    .flatMap(doctor -> offer(day, doctor).stream())
                    .sorted(
                        Comparator.comparing((Offer offer) -> !offer.inHours())
                            .thenComparing(offer -> offer.start().toInstant()))
                    .map(offer -> view(page, offer))
                    .toList())
        .filter(choices -> !choices.isEmpty())
        .map(
            choices ->
                TemplateData.of("template", "choice")
                    .and("title", PageMessages.get("whoSeesThem"))
                    .and("choices", choices));
  }

  /** Checks in a walk-in who has just been booked for today, and says whether it did. */
  public static boolean checkIn(Viewer viewer, PathAndQuery from, Document made) {
    return made.form("check-in")
        .filter(
            form ->
                from.has(PageFields.VIEW, VIEW)
                    && isToday(viewer, DateFormats.at(made.fields(), "start")))
        .map(
            form ->
                viewer
                    .api()
                    .submit(
                        PathAndQuery.of(form.target()),
                        Form.JSON,
                        HttpRequest.BodyPublishers.noBody())
                    .isDocument())
        .orElse(false);
  }

  private static boolean isToday(Viewer viewer, OffsetDateTime start) {
    return start.toLocalDate().equals(LocalDate.ofInstant(viewer.now(), start.getOffset()));
  }

  private static Optional<Offer> offer(DayData day, Document doctor) {
    JsonNode free = day.freeTime(doctor);
    if (!free.hasNonNull("walkIn")) {
      return Optional.empty();
    }
    OffsetDateTime start = DateFormats.at(free, "walkIn");
    boolean inHours =
        day.hours(doctor, day.range().from())
            .path("periods")
            .valueStream()
            .anyMatch(
                period ->
                    !start.isBefore(DateFormats.at(period, "start"))
                        && start.isBefore(DateFormats.at(period, "end")));
    return Optional.of(
        new Offer(
            doctor,
            free.path("visitType").asText(),
            start,
            inHours,
            day.visits(doctor, day.range().from()).stream()
                .filter(visit -> visit.text("status").equals(Optional.of("arrived")))
                .count()));
  }

  private static TemplateData view(Page page, Offer offer) {
    String when =
        offer.start().toInstant().isAfter(page.viewer().now())
            ? PageMessages.get("freeFrom", DateFormats.write("time", offer.start()))
            : PageMessages.get("freeNow");
    return TemplateData.link(
            offer.doctor().self().title(),
            SlotView.at(page.address(), offer.start())
                .with("doctor", DayData.id(offer.doctor()))
                .with("visitType", offer.visitType())
                .with("override", true))
        .and(
            "detail",
            Stream.of(
                    Optional.of(offer.inHours() ? when : PageMessages.get("outsideHours", when)),
                    Optional.of(offer.waiting())
                        .filter(count -> count > 0)
                        .map(count -> PageMessages.get("checkedInAlready", count)),
                    offer.doctor().text("specialty"))
                .flatMap(Optional::stream)
                .collect(joining(" · ")));
  }
}
