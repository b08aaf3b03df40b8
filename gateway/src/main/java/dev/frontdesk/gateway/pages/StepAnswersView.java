package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What has been said so far in a booking or a move, each with a way to change it. */
final class StepAnswersView {
  static final List<String> FIELDS = List.of("clinic", "patient", "doctor", "visitType");

  private static final String SLOT = "slot";
  private static final String OVERRIDE = "override";

  private StepAnswersView() {}

  static List<TemplateData> of(
      Page page, Document step, boolean withPatient, Optional<String> time) {
    Form form = step.form("required-fields").orElseThrow();
    List<TemplateData> answers = new ArrayList<>();
    page.api().follow(step, "booking").map(StepAnswersView::moving).ifPresent(answers::add);
    for (Property property : form.properties()) {
      boolean impliedClinic =
          property.name().equals("clinic") && page.viewer().onlyClinic().isPresent();
      if (property.readOnly()
          && FIELDS.contains(property.name())
          && !impliedClinic
          && (withPatient || !property.name().equals("patient"))) {
        answers.add(
            chosen(property)
                .and(
                    "href",
                    page.address()
                        .get(property.name())
                        .map(given -> without(page, form, property.name()))));
      }
    }
    if (step.type().endsWith("reschedule") && page.address().get(SLOT).isPresent()) {
      form.property("doctor").map(StepAnswersView::chosen).ifPresent(answers::add);
    }
    time.flatMap(DateFormats::inWords)
        .ifPresent(
            words ->
                answers.add(
                    TemplateData.of("label", PageMessages.get("time"))
                        .and("text", words)
                        .and("href", page.address().without(SLOT, OVERRIDE, PageFields.SQUEEZE))));
    return answers;
  }

  private static TemplateData moving(Document visit) {
    return TemplateData.of("label", PageMessages.get("moving"))
        .and(
            "text",
            PageMessages.get(
                "visitOf", visit.text("patientName").orElse(""), visit.self().title()));
  }

  private static TemplateData chosen(Property property) {
    return TemplateData.of("label", property.prompt())
        .and(
            "text",
            property.options().stream()
                .filter(option -> property.values().contains(option.value()))
                .map(Option::prompt)
                .findFirst());
  }

  private static PathAndQuery without(Page page, Form form, String field) {
    PathAndQuery here = page.address();
    return switch (field) {
      case "clinic" -> PathAndQuery.of(here.path());
      case "doctor" ->
          here.without("doctor", "visitType", SLOT, OVERRIDE, PageFields.SQUEEZE)
              .with("clinic", form.property("clinic").flatMap(Property::value).orElse(""));
      case "patient" ->
          page.viewer().isStaff()
              ? here.without("patient")
              : here.without("patient").with(PageFields.FOR_ANOTHER, true);
      default -> here.without(field);
    };
  }
}
