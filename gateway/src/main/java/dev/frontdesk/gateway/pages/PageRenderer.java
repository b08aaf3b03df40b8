package dev.frontdesk.gateway.pages;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.frontdoor.ClinicBrand;
import dev.frontdesk.gateway.frontdoor.FrontDoor;
import dev.frontdesk.gateway.frontdoor.FrontDoorPage;
import dev.frontdesk.gateway.session.SignInFlow;
import dev.frontdesk.gateway.views.DocumentView;
import dev.frontdesk.gateway.views.DoneNotice;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Problem;
import java.util.Optional;

/** Picks a document's page by its kind, and puts it in the frame that all pages share. */
public final class PageRenderer {
  private final PageTemplateEngine templates = new PageTemplateEngine();

  /** The page to go to instead: staff have no use for the welcome, and start at their day. */
  public Optional<PathAndQuery> detour(Page page, Document document) {
    if (document.type().equals("root") && page.viewer().caller().profile().needsSecondFactor()) {
      return SecondFactorPage.due(page.viewer());
    }
    if (document.type().equals("root") && !page.viewer().caller().clinics().isEmpty()) {
      return DayLinks.start(page.viewer());
    }
    if (document.type().equals("root") && page.viewer().caller().onlyClinic() != null) {
      return ClinicBrand.ofSession(page.viewer()).map(ClinicBrand::home);
    }
    return asksForTheDay(page, document)
        ? page.clinic()
            .flatMap(DayLinks::of)
            .map(day -> day.with("from", page.address().get("from").orElse("")))
        : Optional.empty();
  }

  private static boolean asksForTheDay(Page page, Document document) {
    return document.type().equals("bookings")
        && page.address().has(PageFields.VIEW, "day")
        && page.viewer().isStaff();
  }

  public String render(Page page, Document document, DoneNotice done) {
    if (document.type().equals("patients") && page.address().has(PageFields.VIEW, "found")) {
      return templates.render("parts/found", PatientPages.found(page, document));
    }
    return framed(
        page,
        ClinicBrand.of(page, document),
        content(page, document)
            .and("done", done.text(page, document))
            .and("type", document.type()));
  }

  public String render(Page page, FrontDoor door) {
    Optional<String> done =
        FrontDoor.isEmbedded(door.address())
            ? Optional.empty()
            : DoneNotice.take(page.viewer().cookies()).text(page, door.clinic());
    return framed(
        page,
        ClinicBrand.of(door.clinic()),
        FrontDoorPage.of(page, door).and("done", done).and("type", "front-door"));
  }

  public String render(Page page, Problem problem) {
    String code = problem.type().code();
    String detail =
        problem.errors().isEmpty()
            ? problem.detail()
            : problem.errors().stream().map(FieldError::detail).collect(joining(" "));
    return framed(
        page,
        page.api()
            .follow(problem.wayOn(), "clinic")
            .flatMap(ClinicBrand::of)
            .or(() -> ClinicBrand.ofSession(page.viewer())),
        TemplateData.of("template", "problem")
            .and("title", problem.type().title())
            .and("code", code)
            .and("detail", PageMessages.find("problem." + code).orElse(detail)));
  }

  private static TemplateData content(Page page, Document document) {
    return switch (document.type()) {
      case "root" -> ClinicPages.welcome(page);
      case "clinic" -> ClinicPages.clinic(page, document);
      case "doctors", "clinic-doctors" -> ClinicPages.doctors(page, document);
      case "doctor" -> ClinicPages.doctor(page, document);
      case "schedule" -> SchedulePage.of(page, document);
      case "slots", "earliest-slots" -> FreeTimesView.page(page, document);
      case "conversation", "reschedule", "visit-link-reschedule" ->
          SeriesDatesPage.hasDates(document)
              ? SeriesDatesPage.of(page, document)
              : new BookingStepPages(page, document).view();
      // While scheduling is down no clinic can be chosen, and staff get a plain list.
      case "bookings" ->
          asksForTheDay(page, document) && !page.viewer().clinics(1).isEmpty()
              ? ClinicChooser.of(page)
              : VisitPages.list(page, document);
      case "diary" -> DayPage.of(page, document);
      case "rebooking-plan", "clinic-rebooking-plan" -> RebookingPage.of(page, document);
      case "report" -> ReportPage.of(page, document);
      case "booking" -> VisitPages.one(page, document);
      case "series" -> SeriesPage.of(page, document);
      case "group" -> GroupPage.of(page, document);
      case "visit-link" -> VisitPages.byLink(page, document);
      case "patient" -> PatientPages.one(page, document);
      case "waitlist" -> VisitPages.waitlist(page, document);
      case "account" ->
          SecondFactorPage.shows(document)
              ? SecondFactorPage.of(page, document)
              : general(page, document, "document");
      case "task" -> TaskPage.of(page, document);
      case "login", "invitation" -> general(page, document, document.type());
      default -> general(page, document, "document");
    };
  }

  /** What the general page shows, for a template that may add to it. */
  static TemplateData general(Page page, Document document, String template) {

    return TemplateData.of("template", template)
        .and("title", DocumentView.heading(page, document))
        .and("lead", page.word("lead." + document.type()))
        .and("doc", DocumentView.of(page, document))
        .and("rows", DocumentView.rows(page, document.type(), document.embedded(Document.ITEM)));
  }

  private String framed(Page page, Optional<ClinicBrand> brand, TemplateData view) {
    Viewer viewer = page.viewer();
    return templates.render(
        String.valueOf(view.get("template")),
        view.and(
                "brand",
                brand
                    .map(ClinicBrand::clinic)
                    .or(viewer::onlyClinic)
                    .flatMap(clinic -> clinic.text("name"))
                    .orElse(PageMessages.get("product")))
            .and("own", brand.map(ClinicBrand::view))
            .and(
                "nav",
                brand.map(own -> Navigation.at(page, own)).orElseGet(() -> Navigation.of(page)))
            .and("languages", Navigation.languages(page))
            .and("staff", viewer.isStaff())
            .and("needsSecondFactor", SecondFactorPage.due(viewer))
            .and("idle", viewer.endsWhenIdle() ? SignInFlow.IDLE : null)
            .and("complaints", page.complaints())
            .and("similar", PatientPages.similar(page))
            .and("here", page.address())
            .and("json", page.address().with(PageFields.VIEW, "json"))
            .and("nonce", page.nonce()));
  }
}
