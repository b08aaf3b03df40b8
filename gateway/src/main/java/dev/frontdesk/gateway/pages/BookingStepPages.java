package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.FormView;
import dev.frontdesk.gateway.views.FreeStart;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.SlotView;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.directory.PlaceNames;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The booking conversation, one question a page. An answer is a link that adds to the query, so
 * Back and reload work; only the last step posts the form.
 */
final class BookingStepPages {
  private static final String FORM = "required-fields";
  private static final String SLOT = "slot";
  private static final String OVERRIDE = "override";

  /**
   * Not among the step's plain controls. A series and a squeeze-in have their own, and the times on
   * offer are for the type's own length.
   */
  private static final Set<String> NOT_PLAIN =
      Set.of(SLOT, "minutes", "repeat", "everyWeeks", "onClash", "preview", SqueezeInView.FIELD);

  private final Page page;
  private final Document step;
  private final Form form;
  private final PathAndQuery here;
  private final boolean moving;

  BookingStepPages(Page page, Document step) {
    this.page = page;
    this.step = step;
    this.form = step.form(FORM).orElseThrow();
    this.here = page.address();
    this.moving = step.type().endsWith("reschedule");
  }

  TemplateData view() {
    // Only staff are asked for a patient without options, and they need a search.
    Optional<Property> open =
        form.properties().stream()
            .filter(
                property ->
                    StepAnswersView.FIELDS.contains(property.name())
                        && !property.readOnly()
                        && property.values().isEmpty())
            .findFirst();
    Optional<String> ownTime = chosenTime().filter(time -> !moving && !page.viewer().isStaff());
    Optional<TemplateData> whoFor =
        ownTime
            .filter(time -> here.get(PageFields.PATIENT).isEmpty())
            .flatMap(time -> OwnBookingSteps.whoFor(page, newDependant()));
    TemplateData view = open.map(this::question).or(() -> whoFor).orElseGet(this::time);
    return view.and(
            "answers",
            StepAnswersView.of(
                page, step, whoFor.isEmpty(), chosenTime().filter(time -> !isTimeRefused())))
        .and("ownVisit", ownTime.flatMap(time -> OwnBookingSteps.visitAt(page, time)));
  }

  private TemplateData question(Property question) {
    if (question.name().equals("patient")) {
      return PatientPages.step(page, answer("clinic").orElse(""));
    }
    if (question.name().equals("clinic") && page.viewer().choosesAmongAll()) {
      return ClinicChooser.of(page);
    }
    return question.name().equals("doctor") && here.has(PageFields.VIEW, WalkInPage.VIEW)
        ? WalkInPage.of(page).orElseGet(() -> choice(question))
        : choice(question);
  }

  private TemplateData choice(Property question) {
    return TemplateData.of("template", "choice")
        .and("title", moving ? PageMessages.get("chooseDoctor") : step.self().title())
        .and("message", step.text("message"))
        .and(
            "choices",
            question.options().stream().map(option -> option(question.name(), option)).toList());
  }

  private TemplateData option(String field, Option option) {
    TemplateData view = TemplateData.link(option.prompt(), here.with(field, option.value()));
    String place = field.equals("visitType") ? PlaceNames.VISIT_TYPE : PlaceNames.DOCTOR;
    Optional<Document> named =
        field.equals("clinic") ? Optional.empty() : page.viewer().find(place, option.value());
    return named
        .map(
            found ->
                view.and("title", found.self().title())
                    .and("detail", found.text("specialty").or(() -> SlotView.length(found)))
                    .and("description", found.text("description")))
        .orElse(view);
  }

  private TemplateData time() {
    boolean staff = page.viewer().isStaff();
    boolean timeRefused = isTimeRefused();
    boolean lifted = form.property(OVERRIDE).isPresent() && here.has(OVERRIDE, "true");
    Optional<TemplateData> squeeze =
        chosenTime().filter(time -> isSqueezing()).map(time -> SqueezeInView.of(page, step, time));
    Optional<TemplateData> misfit =
        chosenTime()
            .filter(time -> !lifted && squeeze.isEmpty() && page.refusal().isEmpty())
            .flatMap(time -> NearestTimesView.unlessFree(page, step, time));
    Optional<String> chosen = chosenTime().filter(time -> !timeRefused && misfit.isEmpty());
    List<Property> rest =
        form.properties().stream()
            .filter(property -> !NOT_PLAIN.contains(property.name()))
            .filter(property -> !property.name().equals("hold") || (staff && squeeze.isEmpty()))
            .map(
                property ->
                    lifted && property.name().equals(OVERRIDE)
                        ? property.withValue("true")
                        : property)
            .map(
                property ->
                    isSettled(property)
                        ? Property.hidden(property.name(), property.value().orElse(""))
                        : property)
            .toList();
    return TemplateData.of("template", "choose-time")
        .and("title", chosen.isPresent() ? PageMessages.get("checkAndBook") : step.self().title())
        .and(
            "form",
            FormView.of(page, form.withProperties(rest))
                .and("title", PageMessages.get(moving ? "moveVisit" : "bookVisit")))
        .and("slot", chosen)
        .and("misfit", misfit)
        .and(
            "obstacle",
            chosen.filter(time -> lifted).flatMap(time -> NearestTimesView.obstacle(page, time)))
        .and("squeeze", squeeze)
        .and("maySqueeze", SqueezeInView.isOffered(step))
        .and("repeat", squeeze.isPresent() ? null : SeriesDatesPage.controls(page, form))
        // Where nothing at all is free, the page has its own words and leads to the waitlist.
        .and(
            "message",
            step.text("message")
                .filter(
                    text ->
                        step.text("bookingOpens").isPresent() || step.link("waitlist").isEmpty()))
        .and("zone", DateFormats.zone(DateFormats.zoneOf(step)))
        .and(
            "picked",
            page.refusal()
                .filter(refusal -> !timeRefused)
                .map(refusal -> refusal.entered().path(SLOT).asText())
                .or(() -> answer(SLOT).filter(time -> !timeRefused)))
        .and(
            "times",
            chosen.isPresent()
                ? null
                : FreeTimesView.picker(
                    page,
                    step,
                    FreeTimesView.collect(page, step, FreeStart::inStep),
                    start -> Optional.empty()))
        .and("tabs", moving && chosen.isEmpty() ? doctors() : null)
        .and("anyTime", form.property(OVERRIDE).isPresent())
        .and("waitlist", moving || step.text("bookingOpens").isPresent() ? null : waitlist())
        .and("newPatient", moving || staff ? null : newDependant());
  }

  private Optional<TemplateData> newDependant() {
    return PatientPages.newPatient(page, answer("clinic").orElse(""), "")
        .map(
            create ->
                create
                    .and("heading", PageMessages.get("forSomeoneElse"))
                    .and("title", PageMessages.get("addDependant")));
  }

  private boolean isSqueezing() {
    return SqueezeInView.isOffered(step)
        && here.get(PageFields.SQUEEZE).isPresent()
        && chosenTime().isPresent();
  }

  /** A squeeze-in that is refused keeps its time, since lifting the rules may be all it lacks. */
  private boolean isTimeRefused() {
    return !isSqueezing()
        && page.refusal()
            .filter(refusal -> refusal.problem().wayOn().form(FORM).isPresent())
            .isPresent();
  }

  private Optional<String> chosenTime() {
    return here.get(SLOT)
        .filter(time -> time.contains("T") && DateFormats.inWords(time).isPresent());
  }

  private boolean isSettled(Property property) {
    return property.readOnly()
        || property.name().equals("doctor")
        || (property.name().equals("patient") && property.options().size() == 1);
  }

  private List<TemplateData> doctors() {
    Property doctor = form.property("doctor").orElseThrow();
    return doctor.options().stream()
        .sorted(Comparator.comparing(Option::prompt))
        .map(
            option ->
                TemplateData.link(
                        option.prompt(), here.without(SLOT).with("doctor", option.value()))
                    .and("current", doctor.values().contains(option.value())))
        .toList();
  }

  private Optional<PathAndQuery> waitlist() {
    return page.viewer()
        .link("waitlist")
        .map(
            list -> {
              PathAndQuery filled = list.with(PageFields.OPEN, "create");
              for (String field : StepAnswersView.FIELDS) {
                filled =
                    filled.with(
                        field,
                        answer(field).filter(value -> Values.asId(value).isPresent()).orElse(""));
              }
              return filled;
            });
  }

  private Optional<String> answer(String field) {
    return form.property(field).flatMap(Property::value);
  }
}
