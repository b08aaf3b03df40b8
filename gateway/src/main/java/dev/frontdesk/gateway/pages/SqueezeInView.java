package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.DocumentView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.SlotView;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.directory.PlaceNames;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The warning that staff must confirm before a visit is put on top of others. */
final class SqueezeInView {
  static final String FIELD = "squeezeIn";

  private static final int MOST_SHOWN = 20;

  private SqueezeInView() {}

  /** The API needs to be told which doctor takes the extra visit, so "any" will not do. */
  static boolean isOffered(Document step) {
    return step.form("required-fields").flatMap(form -> form.property(FIELD)).isPresent()
        && answer(step, "doctor").flatMap(Values::asId).isPresent();
  }

  /** Where a booking on top of this visit begins, if the clinic allows that. */
  static Optional<PathAndQuery> onTopOf(Page page, Document clinic, Document visit) {
    if (!clinic.fields().path("allowSqueezeIn").asBoolean()
        || !Set.of("booked", "arrived").contains(visit.text("status").orElse(""))
        || DateFormats.at(visit.fields(), "end").toInstant().isBefore(page.viewer().now())) {
      return Optional.empty();
    }
    return page.api()
        .follow(visit, "doctor")
        .flatMap(doctor -> VisitorApiClient.link(doctor, "start-booking"))
        .map(
            step ->
                SlotView.at(step, DateFormats.at(visit.fields(), "start"))
                    .with(PageFields.SQUEEZE, true));
  }

  static TemplateData of(Page page, Document step, String chosen) {
    return TemplateData.of(
        "under",
        under(page, step, DateOrTime.parse(chosen).exactly(DateFormats.zoneOf(step))).stream()
            .map(visit -> DocumentView.visit(page, visit, List.of()))
            .toList());
  }

  /** The doctor's visits that it would overlap. */
  private static List<Document> under(Page page, Document step, Instant start) {
    Optional<Document> moving = page.api().follow(step, "booking");
    Instant end =
        start.plus(moving.map(SqueezeInView::length).orElseGet(() -> typesLength(page, step)));
    Optional<PathAndQuery> later =
        answer(step, "doctor")
            .flatMap(Values::asId)
            .flatMap(
                doctor -> page.viewer().link("bookings").map(all -> all.with("doctor", doctor)))
            .map(all -> all.with("from", start).with("to", end).with("status", VisitPages.PLANNED));
    return page.api().someItems(later, MOST_SHOWN).stream()
        .filter(visit -> !visit.text("id").equals(moving.map(DayData::id)))
        .toList();
  }

  private static Duration length(Document visit) {
    return Duration.between(
        DateFormats.at(visit.fields(), "start"), DateFormats.at(visit.fields(), "end"));
  }

  private static Duration typesLength(Page page, Document step) {
    return Duration.ofMinutes(
        answer(step, "visitType")
            .flatMap(id -> page.viewer().find(PlaceNames.VISIT_TYPE, id))
            .map(type -> type.fields().path("minutes").asInt())
            .orElse(1));
  }

  private static Optional<String> answer(Document step, String field) {
    return step.form("required-fields")
        .flatMap(form -> form.property(field))
        .flatMap(Property::value);
  }
}
