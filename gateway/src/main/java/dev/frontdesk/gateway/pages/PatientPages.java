package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.DocumentView;
import dev.frontdesk.gateway.views.FormView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Property;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A patient's own page, and the ways in which staff find one. */
final class PatientPages {
  private static final int FOUND_IN_A_STEP = 10;
  private static final int DUPLICATES_SHOWN = 5;

  private PatientPages() {}

  static TemplateData one(Page page, Document patient) {
    Optional<PathAndQuery> bookings = VisitorApiClient.link(patient, "bookings");
    TemplateData view =
        PageRenderer.general(page, patient, "patient")
            .and(
                "waitlist",
                page.viewer()
                    .link("waitlist")
                    .map(
                        list ->
                            list.with("patient", patient.text("id").orElse(""))
                                .with(PageFields.OPEN, "create")))
            .and("noMail", patient.fields().path("accountUnverified").asBoolean())
            .and(
                "duplicates",
                DocumentView.rows(
                    page,
                    "patients",
                    page.api()
                        .someItems(
                            VisitorApiClient.link(patient, "possible-duplicates"),
                            DUPLICATES_SHOWN)))
            .and(
                "noShows",
                bookings
                    .filter(all -> page.viewer().isStaff())
                    .flatMap(
                        all ->
                            page.api()
                                .find(
                                    all.with("status", "no-show").with("limit", 1).with("page", 1)))
                    .flatMap(counted -> counted.text("total")))
            .and("again", bookings.flatMap(all -> again(page, patient, all)));
    return bookings.map(all -> VisitPages.withVisits(page, all, view)).orElse(view);
  }

  /** The matches below the search box, while someone types. */
  static TemplateData found(Page page, Document patients) {
    return TemplateData.of(
            "rows", DocumentView.rows(page, "patients", patients.embedded(Document.ITEM)))
        .and("more", patients.link("next").isPresent());
  }

  /** The step of a booking in which staff say whom it is for. */
  static TemplateData step(Page page, String clinic) {
    PathAndQuery here = page.address();
    Optional<String> query = here.get("q");
    List<Document> found =
        page.api()
            .someItems(
                patients(page, clinic)
                    .flatMap(all -> query.map(text -> all.with("q", text).with("order", "best"))),
                FOUND_IN_A_STEP);
    return TemplateData.of("template", "find-patient")
        .and("title", PageMessages.get("whoIsItFor"))
        .and("query", query)
        .and("rows", toChoose(page, found))
        .and("more", found.size() == FOUND_IN_A_STEP)
        .and("plain", here.path())
        .and("kept", here.without("q").query())
        .and(
            "newPatient",
            newPatient(page, clinic, query.orElse(""))
                .map(create -> query.isPresent() ? create.and("open", true) : create));
  }

  /** The records that a new one may repeat. During a booking, each leads on with that patient. */
  static List<TemplateData> similar(Page page) {
    return page.refusal()
        .map(
            refused ->
                refused.entered().path(PageFields.THEN).asText().equals(PageFields.PATIENT)
                    ? toChoose(page, refused.similar())
                    : DocumentView.rows(page, "patients", refused.similar()))
        .orElse(List.of());
  }

  /**
   * The form that adds a patient and goes on with the booking. What was searched for is filled in.
   */
  static Optional<TemplateData> newPatient(Page page, String clinic, String typed) {
    return patients(page, clinic)
        .flatMap(all -> page.api().find(all.withoutItems()))
        .flatMap(list -> list.form("create"))
        .map(
            create ->
                create.withProperties(
                    create.properties().stream()
                        .filter(property -> !property.name().equals("dependant"))
                        .map(
                            property ->
                                property.name().equals("clinic")
                                    ? Property.hidden("clinic", clinic)
                                    : property.name().equals(fieldFor(typed))
                                        ? property.withValue(typed)
                                        : property)
                        .toList()))
        .map(
            create ->
                FormView.of(page, create)
                    .and("then", PageFields.PATIENT)
                    .and("heading", PageMessages.get("newPatient")));
  }

  /** The field that a search is the value of, if that is plain to see. */
  private static String fieldFor(String typed) {
    if (typed.matches("\\S+@\\S+")) {
      return "email";
    }
    if (typed.matches("[^\\d@]+")) {
      return "name";
    }
    boolean mayBeADate = typed.matches("\\d{1,4}[-./ ]+\\d\\d?[-./ ]+\\d{1,4}");
    return typed.matches("[\\d+() .-]{9,}") && !mayBeADate ? "phone" : "";
  }

  private static List<TemplateData> toChoose(Page page, List<Document> patients) {
    List<TemplateData> rows = DocumentView.rows(page, "patients", patients);
    for (int index = 0; index < rows.size(); index++) {
      rows.get(index)
          .and(
              "href",
              page.address()
                  .without("q")
                  .with("patient", patients.get(index).text("id").orElse("")));
    }
    return rows;
  }

  private static Optional<PathAndQuery> patients(Page page, String clinic) {
    return page.viewer().link("patients").map(all -> all.with("clinic", clinic));
  }

  /** Books the doctor and kind of the latest visit again, if they can still be booked. */
  private static Optional<TemplateData> again(Page page, Document patient, PathAndQuery bookings) {
    Optional<Document> latest =
        page.api()
            .find(bookings.with("status", "booked,arrived,no-show,completed").with("limit", 1))
            .flatMap(page.api()::lastPage)
            .flatMap(list -> list.embedded(Document.ITEM).stream().findFirst());
    Function<String, String> idOf =
        relation ->
            latest
                .flatMap(visit -> page.api().follow(visit, relation))
                .flatMap(target -> target.text("id"))
                .orElse("");
    return latest.flatMap(
        visit ->
            VisitorApiClient.link(patient, "start-booking")
                .map(
                    conversation ->
                        conversation
                            .with("doctor", idOf.apply("doctor"))
                            .with("visitType", idOf.apply("visit-type")))
                .filter(step -> page.api().find(step).isPresent())
                .map(
                    step ->
                        TemplateData.link(
                            PageMessages.get(
                                "bookAgain",
                                visit.text("visitTypeName").orElse(""),
                                visit.text("doctorName").orElse("")),
                            step)));
  }
}
