package dev.frontdesk.gateway.pages;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.FormView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Property;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The dates of a series before it is booked. The booking step always asks for a preview, so this
 * page has the only form that books one.
 */
final class SeriesDatesPage {
  private static final String REPEAT = "repeat";
  private static final String ON_CLASH = "onClash";
  private static final String PREVIEW = "preview";

  private SeriesDatesPage() {}

  /** What the booking step adds, where it offers a series. */
  static Optional<TemplateData> controls(Page page, Form step) {
    return step.property(REPEAT)
        .map(
            repeat -> {
              List<Property> asked =
                  Stream.of(
                          Optional.of(repeat),
                          step.property("everyWeeks"),
                          Optional.of(Property.hidden(PREVIEW, "true")))
                      .flatMap(Optional::stream)
                      .toList();
              boolean entered =
                  page.refusal()
                      .filter(
                          refused ->
                              !refused.entered().path(REPEAT).asText().isEmpty()
                                  || asked.stream().anyMatch(field -> refused.blames(field.name())))
                      .isPresent();
              return FormView.of(page, step.withProperties(asked))
                  .and(
                      "open",
                      entered
                          || repeat.value().isPresent()
                          || page.address().has(PageFields.OPEN, REPEAT));
            });
  }

  static boolean hasDates(Document answer) {
    return !answer.fields().path("dates").isEmpty();
  }

  static TemplateData of(Page page, Document step) {
    Form form = step.form("required-fields").orElseThrow();
    JsonNode dates = step.fields().path("dates");
    long free = dates.valueStream().filter(date -> date.path("free").asBoolean()).count();
    boolean allFree = free == dates.size();
    // Whoever has seen no clash must be asked again if one turns up, so only then are any skipped.
    TemplateData book =
        FormView.of(
                page,
                carrying(
                    form,
                    Property.hidden(ON_CLASH, allFree ? "refuse" : "skip"),
                    Property.hidden(PageFields.SHOWN_FREE, Long.toString(free))))
            .and("title", PageMessages.get(allFree ? "bookAllDates" : "bookFreeDates", free));
    return TemplateData.of("template", "series-dates")
        .and("title", PageMessages.get("checkTheDates"))
        .and("answers", StepAnswersView.of(page, step, true, Optional.empty()))
        .and("takenMeanwhile", !step.fields().path("clashes").isEmpty())
        .and(
            "lifted",
            form.property("override").flatMap(Property::value).equals(Optional.of("true")))
        .and("dates", dates(step))
        .and("clashing", dates.size() - free)
        .and("zone", DateFormats.zone(DateFormats.zoneOf(step)))
        .and("book", free == 0 ? null : book)
        .and(
            "back",
            FormView.of(
                    page,
                    carrying(
                        form,
                        Property.hidden(PREVIEW, "true"),
                        Property.hidden(PageFields.CHANGE, "true")))
                .and("name", "go-back")
                .and("title", PageMessages.get("goBack")));
  }

  /** Each date of a preview or a refusal, with why it is not free. */
  static List<TemplateData> dates(Document answer) {
    return answer
        .fields()
        .path("dates")
        .valueStream()
        .map(
            date ->
                TemplateData.of("title", DateFormats.write("moment", DateFormats.at(date, "start")))
                    .and("free", date.path("free").asBoolean())
                    .and("reason", date.path("reason").textValue()))
        .toList();
  }

  /** The form with all that was entered out of sight. Answers are personal, so no link can do. */
  private static Form carrying(Form form, Property... more) {
    Stream<Property> entered =
        form.properties().stream()
            .filter(field -> !Set.of(ON_CLASH, PREVIEW).contains(field.name()))
            .flatMap(
                field -> field.value().map(value -> Property.hidden(field.name(), value)).stream());
    return form.withProperties(Stream.concat(entered, Stream.of(more)).toList());
  }
}
