package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.frontdoor.ClinicBrand;
import dev.frontdesk.gateway.frontdoor.FrontDoorPage;
import dev.frontdesk.gateway.session.SignInFlow;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.Related;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.kit.directory.FixedPaths;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The header's links, which are the root's. A relation that is added later turns up under "More".
 */
final class Navigation {
  private static final List<String> FOR_PATIENTS =
      List.of("start-booking", "doctors", "bookings", "waitlist", "patients");
  private static final List<String> FOR_STAFF =
      List.of("bookings", "patients", "waitlist", "doctors");
  private static final Set<String> NOT_IN_MENU =
      Set.of(
          "self",
          "home",
          "login",
          "register",
          "my-account",
          "profile",
          "service-doc",
          "start-booking",
          "reset-password");

  private Navigation() {}

  static TemplateData of(Page page) {
    Viewer viewer = page.viewer();
    List<String> first = viewer.isStaff() ? FOR_STAFF : FOR_PATIENTS;
    Map<String, Related<Link>> links = viewer.root().map(Document::links).orElse(Map.of());
    List<TemplateData> main = new ArrayList<>();
    DayLinks.today(viewer)
        .ifPresent(day -> main.add(entry(page, PageMessages.get("nav.day"), day)));
    first.forEach(relation -> entry(page, relation).ifPresent(main::add));
    List<TemplateData> more = new ArrayList<>();
    if (viewer.isStaff()) {
      viewer
          .onlyClinic()
          .flatMap(clinic -> VisitorApiClient.link(clinic, "report"))
          .ifPresent(report -> main.add(entry(page, PageMessages.get("nav.report"), report)));
      viewer
          .onlyClinic()
          .ifPresent(
              clinic ->
                  main.add(
                      entry(
                          page,
                          PageMessages.get("nav.clinic"),
                          PathAndQuery.of(clinic.self().href()))));
      links.forEach(
          (relation, related) -> {
            if (!first.contains(relation)
                && !NOT_IN_MENU.contains(relation)
                && related.all().stream().allMatch(link -> link.type() == null)) {
              entry(page, relation).ifPresent(more::add);
            }
          });
    }
    return TemplateData.of("main", main)
        .and("more", more)
        .and("name", viewer.caller().profile().name())
        .and("account", viewer.link("my-account"))
        .and("book", viewer.link("start-booking"))
        .and("register", viewer.link("register"))
        .and("patients", viewer.link("patients").filter(all -> viewer.isStaff()))
        // With the origin, since cookies set under another name of this host would not come back.
        .and(
            "signIn",
            viewer.urls().origin()
                + (isAboutSigningIn(page)
                    ? PathAndQuery.of(SignInFlow.BEGIN)
                    : SignInFlow.before(page.address())))
        .and("signOut", SignInFlow.END)
        .and("token", viewer.formToken());
  }

  /** The header of a clinic's own page, which leads to no other clinic. */
  static TemplateData at(Page page, ClinicBrand brand) {
    PathAndQuery home = brand.home();
    Viewer viewer = page.viewer();
    List<TemplateData> main = new ArrayList<>();
    // A session that another clinic's code began counts for nothing here.
    boolean signedIn =
        viewer.caller().signedIn()
            && brand
                .clinic()
                .text("id")
                .map(UUID::fromString)
                .filter(viewer.caller()::reaches)
                .isPresent();
    if (signedIn) {
      main.add(entry(page, PageMessages.get("own.nav.start-booking"), home));
      Stream.of("bookings", "waitlist", "patients")
          .forEach(relation -> entry(page, relation).ifPresent(main::add));
    }
    return TemplateData.of("main", main)
        .and("name", viewer.caller().profile().name())
        .and("account", viewer.link("my-account"))
        .and("book", home)
        .and("signIn", FrontDoorPage.signIn(home))
        .and("signOut", SignInFlow.END)
        .and("afterSignOut", home)
        .and("token", signedIn ? viewer.formToken() : null);
  }

  /** The same page in each language, named in that language. */
  static List<TemplateData> languages(Page page) {
    return Language.all().stream()
        .map(
            language ->
                TemplateData.link(
                        language.ownName(),
                        page.address().with(PageFields.LANGUAGE, language.code()))
                    .and("code", language.code())
                    .and("current", language.equals(Language.current())))
        .toList();
  }

  /** Nobody wants to come back to these after signing in. */
  private static boolean isAboutSigningIn(Page page) {
    return Set.of(SignInFlow.BEGIN, SignInFlow.CALLBACK, SignInFlow.END)
            .contains(page.address().path())
        || page.address().path().startsWith(FixedPaths.PROVIDER_CALLBACK.replace("{id}", ""))
        || page.api()
            .find(page.address())
            .map(Document::type)
            .filter(
                Set.of("login", "registration", "notice", "password-reset", "new-password")
                    ::contains)
            .isPresent();
  }

  private static Optional<TemplateData> entry(Page page, String relation) {

    return page.viewer()
        .root()
        .flatMap(root -> root.link(relation))
        .map(
            link ->
                entry(
                    page,
                    page.word("nav." + relation).orElse(link.title()),
                    start(page.viewer(), relation, PathAndQuery.of(link.href()))));
  }

  /** Bookings are listed oldest first, so the staff's link starts at today. */
  private static PathAndQuery start(Viewer viewer, String relation, PathAndQuery address) {
    return relation.equals("bookings") && viewer.isStaff()
        ? address.with(
            "from",
            LocalDate.ofInstant(
                viewer.now(), viewer.onlyClinic().map(DateFormats::zoneOf).orElse(ZoneOffset.UTC)))
        : address;
  }

  private static TemplateData entry(Page page, String title, PathAndQuery address) {
    PathAndQuery here = page.address();
    return TemplateData.link(title, address)
        .and(
            "current",
            address.path().equals(here.path())
                && address
                    .get(PageFields.VIEW)
                    .equals(
                        here.get(PageFields.VIEW).filter(view -> !view.equals(RoomColumns.VIEW))));
  }
}
