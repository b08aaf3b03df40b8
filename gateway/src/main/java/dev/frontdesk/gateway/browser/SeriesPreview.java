package dev.frontdesk.gateway.browser;

import dev.frontdesk.gateway.api.ApiAnswer;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Property;
import java.util.Optional;

/** Turns an answer that lists a series' dates into the step that the browser shows next. */
final class SeriesPreview {
  private static final String STEP = "required-fields";

  private SeriesPreview() {}

  /**
   * The step of the page that held the form, with the answer's dates and values. Nothing if the
   * answer is neither a preview nor a clash of a new series.
   */
  static Optional<Document> stepAfter(
      Viewer viewer, PathAndQuery page, SubmittedForm posted, ApiAnswer answer) {
    if (!answer.isProblem() && !answer.isDocument()) {
      return Optional.empty();
    }
    Document said = answer.isProblem() ? answer.problem().wayOn() : answer.document();
    return said.form(STEP)
        .filter(form -> !said.fields().path("dates").isEmpty())
        .map(
            form -> {
              Document step = viewer.api().require(page);
              return posted.get(PageFields.CHANGE).isPresent()
                  ? filledFrom(step, form)
                  : step.toBuilder()
                      .form(form)
                      .field("dates", said.fields().path("dates"))
                      .field("clashes", said.fields().path("clashes"))
                      .build();
            });
  }

  /** Names the notice for a series that has just been booked. */
  static String outcome(Viewer viewer, SubmittedForm posted, Document firstVisit) {
    Optional<String> booked =
        viewer
            .api()
            .follow(firstVisit, "series")
            .map(series -> series.fields().path("count").asText());
    if (booked.isPresent()
        && posted
            .get(PageFields.SHOWN_FREE)
            .filter(shown -> !shown.equals(booked.get()))
            .isPresent()) {
      return "book-other-dates";
    }
    return firstVisit.text("status").equals(Optional.of("requested"))
        ? "request-series"
        : "book-series";
  }

  /** Keeps the step's own options, which are the times of the days that the person looked at. */
  private static Document filledFrom(Document step, Form entered) {
    return step.form(STEP)
        .map(
            form ->
                form.withProperties(
                    form.properties().stream().map(field -> filled(field, entered)).toList()))
        .map(form -> step.toBuilder().form(form).build())
        .orElse(step);
  }

  private static Property filled(Property field, Form entered) {
    return entered
        .property(field.name())
        .filter(said -> !field.readOnly())
        .map(said -> field.withValues(said.values()))
        .orElse(field);
  }
}
