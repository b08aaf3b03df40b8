package dev.frontdesk.gateway.pages;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.gateway.api.Address;
import dev.frontdesk.gateway.views.DocumentView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.View;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.gateway.views.Words;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Problem;
import java.util.Optional;

/** Picks a document's page by its kind, and puts it in the frame that all pages share. */
public final class Pages {
  private final Templates templates = new Templates();

  /** The page to go to instead: staff have no use for the welcome, and start at their day. */
  public Optional<Address> detour(Page page, Document document) {
    return document.type().equals("root") && !page.viewer().caller().clinics().isEmpty()
        ? DayPage.today(page.viewer())
        : Optional.empty();
  }

  /**
   * Renders a document.
   *
   * @param done the name of the form that has just been submitted, or nothing
   */
  public String render(Page page, Document document, String done) {
    View view = content(page, document);
    if (!done.isEmpty() && !document.type().equals("notice")) {
      view.and(
          "done",
          Words.find("done." + done + "." + document.text("status").orElse(""))
              .or(() -> Words.find("done." + done + "." + document.type()))
              .or(() -> Words.find("done." + done))
              .orElse(Words.get("done")));
    }
    return framed(page, view.and("type", document.type()));
  }

  public String render(Page page, Problem problem) {
    String code = problem.type().code();
    String detail =
        problem.errors().isEmpty()
            ? problem.detail()
            : problem.errors().stream().map(FieldError::detail).collect(joining(" "));
    return framed(
        page,
        View.of("template", "problem")
            .and("title", problem.type().title())
            .and("code", code)
            .and("detail", Words.find("problem." + code).orElse(detail)));
  }

  private static View content(Page page, Document document) {
    return switch (document.type()) {
      case "root" -> ClinicPages.welcome(page);
      case "clinic" -> ClinicPages.clinic(page, document);
      case "doctors", "clinic-doctors" -> ClinicPages.doctors(page, document);
      case "doctor" -> ClinicPages.doctor(page, document);
      case "schedule" -> SchedulePage.of(page, document);
      case "slots", "earliest-slots" -> FreeTimes.page(page, document);
      case "conversation", "reschedule" -> new BookingSteps(page, document).view();
      case "bookings" ->
          page.address().has(PageFields.VIEW, "day") && page.viewer().isStaff()
              ? DayPage.of(page, document)
              : VisitPages.list(page, document);
      case "booking" -> VisitPages.one(page, document);
      case "patient" -> VisitPages.patient(page, document);
      case "waitlist" -> VisitPages.waitlist(page, document);
      case "task", "login", "invitation" -> general(page, document, document.type());
      default -> general(page, document, "document");
    };
  }

  /** What the general page shows, for a template that may add to it. */
  static View general(Page page, Document document, String template) {

    return View.of("template", template)
        .and("title", DocumentView.heading(page, document))
        .and("lead", page.word("lead." + document.type()))
        .and("doc", DocumentView.of(page, document))
        .and("rows", DocumentView.rows(page, document.type(), document.embedded(Document.ITEM)));
  }

  /** A page that can go on only once a clinic is chosen. */
  static View chooseClinic(Page page) {
    return View.of("template", "choice")
        .and("title", Words.get("chooseClinic"))
        .and(
            "choices",
            page.viewer().clinics().stream()
                .map(
                    clinic ->
                        View.link(
                            clinic.self().title(),
                            page.address().with("clinic", clinic.text("id").orElse(""))))
                .toList());
  }

  private String framed(Page page, View view) {
    Viewer viewer = page.viewer();
    return templates.render(
        String.valueOf(view.get("template")),
        view.and(
                "brand",
                viewer
                    .onlyClinic()
                    .flatMap(clinic -> clinic.text("name"))
                    .orElse(Words.get("product")))
            .and("nav", Navigation.of(page))
            .and("staff", viewer.isStaff())
            .and("complaints", page.complaints())
            .and("here", page.address())
            .and("json", page.address().with(PageFields.VIEW, "json"))
            .and("nonce", page.nonce()));
  }
}
