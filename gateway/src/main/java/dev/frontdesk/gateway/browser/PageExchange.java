package dev.frontdesk.gateway.browser;

import dev.frontdesk.gateway.api.ApiAnswer;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.pages.PageRenderer;
import dev.frontdesk.gateway.pages.RebookingPage;
import dev.frontdesk.gateway.pages.SecondFactorPage;
import dev.frontdesk.gateway.pages.WalkInPage;
import dev.frontdesk.gateway.session.SignInFlow;
import dev.frontdesk.gateway.views.DoneNotice;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.RefusedForm;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.directory.PlaceNames;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Turns the API's answer to one request into the browser's: a page for a GET, a redirect after a
 * POST, and the same page again if a form is refused.
 */
record PageExchange(Viewer viewer, PageRenderer pages) {

  private static final String REGISTER = "register";

  /** A change that answers with one of these may have changed what the token says. */
  private static final Set<String> ABOUT_THE_ACCOUNT = Set.of("account", "notice");

  BrowserReply opened(PathAndQuery address, ApiAnswer answer) {
    if (!answer.isDocument() && !answer.isProblem()) {
      return BrowserReply.asItIs(answer);
    }
    if (address.has(PageFields.VIEW, "json")) {
      return BrowserReply.json(answer);
    }
    if (answer.isProblem()) {
      return refuse(address, answer.problem()).withRetryOf(answer);
    }
    Document document = answer.document();
    Page page = new Page(viewer, address, null);
    if (document.type().equals("login")
        && !DoneNotice.peek(viewer.cookies()).form().equals(REGISTER)) {
      // The login document tells programs how to get a token. People see it only as the
      // confirmation that they have registered.
      return redirect(PathAndQuery.of(SignInFlow.BEGIN));
    }
    return pages
        .detour(page, document)
        .map(this::redirect)
        // A page that updates itself must not take the notice that is meant for another tab.
        .orElseGet(
            () ->
                show(
                    200,
                    page,
                    document,
                    viewer.api().isLive() ? DoneNotice.NONE : DoneNotice.take(viewer.cookies())));
  }

  BrowserReply submitted(SubmittedForm posted, ApiAnswer answer, Runnable renewToken) {
    Optional<PathAndQuery> from = posted.get(PageFields.PAGE).map(PathAndQuery::of);
    String form = posted.get(PageFields.FORM).orElse("");
    Optional<Document> dates =
        from.flatMap(page -> SeriesPreview.stepAfter(viewer, page, posted, answer));
    if (dates.isPresent()) {
      return show(
          answer.status(),
          new Page(viewer, from.orElseThrow(), null),
          dates.get(),
          DoneNotice.NONE);
    }
    if (answer.isProblem()) {
      return refused(from.orElse(PathAndQuery.of("/")), posted, answer.problem(), List.of())
          .withRetryOf(answer);
    }
    if (!answer.isDocument()) {
      return BrowserReply.asItIs(answer);
    }
    Document result = answer.document();
    PathAndQuery self = PathAndQuery.of(result.self().href());
    if (ABOUT_THE_ACCOUNT.contains(result.type())) {
      renewToken.run();
    }
    if (result.type().endsWith("rebooking-plan")) {
      return redirect(RebookingPage.withResults(result, from.orElse(self)));
    }
    Optional<PathAndQuery> onward = VisitorApiClient.link(result, "continue");
    if (onward.isPresent()) {
      return redirect(onward.get());
    }
    if (answer.isShownOnce()) {
      return show(
          answer.status(),
          new Page(viewer, self, null),
          result,
          result.text("id").isPresent() && result.text("warning").isEmpty()
              ? DoneNotice.of("once")
              : DoneNotice.NONE);
    }
    if (form.equals(REGISTER)) {
      return done(form, viewer.link("login").orElse(PathAndQuery.of("/")));
    }
    Optional<PathAndQuery> series =
        posted.get("repeat").flatMap(count -> VisitorApiClient.link(result, "series"));
    if (series.isPresent()) {
      return done(SeriesPreview.outcome(viewer, posted, result), series.get());
    }
    if (from.isPresent() && WalkInPage.checkIn(viewer, from.get(), result)) {
      return done("walk-in", self);
    }
    Optional<PathAndQuery> plan = RebookingPage.after(viewer, result);
    if (plan.isPresent()) {
      return done(form, plan.get());
    }
    String did = form.equals("required-fields") && answer.status() == 200 ? "move" : form;
    Optional<PathAndQuery> back = from.flatMap(page -> wayBack(page, posted, result));
    if (back.isEmpty() || !result.type().equals(PlaceNames.BOOKING)) {
      return done(did, back.orElse(self));
    }
    // The page opens where the visit stands, and names its patient.
    String id = result.text("id").orElse("");
    new DoneNotice(did, id).leaveIn(viewer.cookies());
    return BrowserReply.redirect(viewer.urls().origin() + back.get().local() + "#visit-" + id);
  }

  private static Optional<PathAndQuery> wayBack(
      PathAndQuery page, SubmittedForm posted, Document result) {
    return posted
        .get(PageFields.THEN)
        .map(
            then ->
                then.equals(PageFields.STAY)
                    ? page
                    : page.without("q").with(PageFields.PATIENT, result.text("id").orElse("")))
        .or(() -> page.get(PageFields.BACK).map(PathAndQuery::of));
  }

  /** Shows the form again unsent, below the records that it may repeat. */
  BrowserReply askFirst(SubmittedForm posted, List<Document> similar) {
    return refused(
        PathAndQuery.of(posted.get(PageFields.PAGE).orElse("/")),
        posted,
        Problems.ALREADY_EXISTS.because(PageMessages.get("mayBeKnown")).problem(),
        similar);
  }

  /** The answer to a form that was refused unread, so that its page is not known. */
  BrowserReply refusedUnread(ApiAnswer answer) {
    return answer.isProblem()
        ? refuse(PathAndQuery.of("/"), answer.problem()).withRetryOf(answer)
        : BrowserReply.asItIs(answer);
  }

  /** Redirects to a page that says, once, what has been done. */
  BrowserReply done(String form, PathAndQuery next) {
    DoneNotice.of(form).leaveIn(viewer.cookies());
    return redirect(next);
  }

  BrowserReply redirect(PathAndQuery address) {
    return BrowserReply.redirect(viewer.urls().origin() + address.local());
  }

  BrowserReply refuse(PathAndQuery address, Problem problem) {
    if (problem.type().status() == Problems.UNAUTHENTICATED.status()) {
      return redirect(SignInFlow.before(address));
    }
    Optional<PathAndQuery> setUp =
        SecondFactorPage.due(viewer).filter(page -> problem.type().equals(Problems.NOT_FOUND));
    if (setUp.isPresent()) {
      // Most likely it is a page of the clinic that withholds the role.
      return redirect(setUp.get());
    }
    Page page = new Page(viewer, address, null);
    return reply(problem.type().status(), page, pages.render(page, problem));
  }

  private BrowserReply refused(
      PathAndQuery from, SubmittedForm posted, Problem problem, List<Document> similar) {
    Optional<Document> document =
        posted.get(PageFields.PAGE).flatMap(named -> viewer.api().find(from));
    if (document.isEmpty() || problem.type().status() == Problems.UNAUTHENTICATED.status()) {
      return refuse(from, problem);
    }
    Page page =
        new Page(
            viewer,
            from,
            new RefusedForm(
                posted.get(PageFields.TARGET).orElse(""), posted.members(), problem, similar));
    return show(problem.type().status(), page, document.get(), DoneNotice.NONE);
  }

  private BrowserReply show(int status, Page page, Document document, DoneNotice done) {
    return reply(status, page, pages.render(page, document, done));
  }

  BrowserReply reply(int status, Page page, String html) {
    return BrowserReply.page(status, html, page.nonce(), viewer.urls().origin());
  }
}
