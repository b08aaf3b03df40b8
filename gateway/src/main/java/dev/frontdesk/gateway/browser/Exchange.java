package dev.frontdesk.gateway.browser;

import dev.frontdesk.gateway.api.Address;
import dev.frontdesk.gateway.api.Answer;
import dev.frontdesk.gateway.pages.Pages;
import dev.frontdesk.gateway.session.Cookies;
import dev.frontdesk.gateway.session.SignIn;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.Refusal;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.Problems;
import java.util.Optional;
import java.util.Set;

/**
 * Turns the API's answer to one request into the browser's: a page for a GET, a redirect after a
 * POST, and the same page again if a form is refused.
 */
record Exchange(Viewer viewer, Cookies cookies, Pages pages) {
  private static final String DONE_COOKIE = "done";
  private static final String REGISTER = "register";
  private static final int DONE_SECONDS = 60;

  /** A change that answers with one of these may have changed what the token says. */
  private static final Set<String> ABOUT_THE_ACCOUNT = Set.of("account", "notice");

  Reply opened(Address address, Answer answer) {
    if (!answer.isDocument() && !answer.isProblem()) {
      return Reply.asItIs(answer);
    }
    if (address.has(PageFields.VIEW, "json")) {
      return Reply.json(answer);
    }
    if (answer.isProblem()) {
      return refuse(address, answer.problem()).withRetryOf(answer);
    }
    Document document = answer.document();
    Page page = new Page(viewer, address, null);
    if (document.type().equals("login")
        && cookies.get(DONE_COOKIE).filter(REGISTER::equals).isEmpty()) {
      // That document tells programs how to get a token. People need it only to hear that they have
      // registered.
      return redirect(Address.of(SignIn.BEGIN));
    }
    return pages
        .detour(page, document)
        .map(this::redirect)
        .orElseGet(() -> show(200, page, document, cookies.take(DONE_COOKIE).orElse("")));
  }

  Reply submitted(Posted posted, Answer answer, Runnable renewToken) {
    Optional<Address> from = posted.get(PageFields.PAGE).map(Address::of);
    String form = posted.get(PageFields.FORM).orElse("");
    if (answer.isProblem()) {
      return refused(from.orElse(Address.of("/")), posted, answer.problem()).withRetryOf(answer);
    }
    if (!answer.isDocument()) {
      return Reply.asItIs(answer);
    }
    Document result = answer.document();
    Address self = Address.of(result.self().href());
    if (ABOUT_THE_ACCOUNT.contains(result.type())) {
      renewToken.run();
    }
    if (answer.isShownOnce()) {
      return show(
          answer.status(),
          new Page(viewer, self, null),
          result,
          result.text("id").isPresent() ? "once" : "");
    }
    if (form.equals(REGISTER)) {
      return done(form, viewer.link("login").orElse(Address.of("/")));
    }
    Address next =
        from.flatMap(
                page ->
                    posted
                        .get(PageFields.THEN)
                        .map(
                            then ->
                                then.equals(PageFields.STAY)
                                    ? page
                                    : page.without("q")
                                        .with(PageFields.PATIENT, result.text("id").orElse(""))))
            .orElse(self);
    return done(form.equals("required-fields") && answer.status() == 200 ? "move" : form, next);
  }

  /** The answer to a form that was refused unread, so that its page is not known. */
  Reply refusedUnread(Answer answer) {
    return answer.isProblem()
        ? refuse(Address.of("/"), answer.problem()).withRetryOf(answer)
        : Reply.asItIs(answer);
  }

  /** Redirects to a page that says, once, what has been done. */
  Reply done(String form, Address next) {
    if (form.matches("[a-z-]{1,50}")) {
      cookies.set(DONE_COOKIE, form).setMaxAge(DONE_SECONDS);
    }
    return redirect(next);
  }

  Reply redirect(Address address) {
    return Reply.redirect(viewer.urls().origin() + address.local());
  }

  Reply refuse(Address address, Problem problem) {
    if (problem.type().status() == Problems.UNAUTHENTICATED.status()) {
      return redirect(SignIn.before(address));
    }
    Page page = new Page(viewer, address, null);
    return reply(problem.type().status(), page, pages.render(page, problem));
  }

  private Reply refused(Address from, Posted posted, Problem problem) {
    Optional<Document> document =
        posted.get(PageFields.PAGE).flatMap(named -> viewer.api().find(from));
    if (document.isEmpty() || problem.type().status() == Problems.UNAUTHENTICATED.status()) {
      return refuse(from, problem);
    }
    Page page =
        new Page(
            viewer,
            from,
            new Refusal(posted.get(PageFields.TARGET).orElse(""), posted.members(), problem));
    return show(problem.type().status(), page, document.get(), "");
  }

  private Reply show(int status, Page page, Document document, String done) {
    return reply(status, page, pages.render(page, document, done));
  }

  private Reply reply(int status, Page page, String html) {
    return Reply.page(status, html, page.nonce(), viewer.urls().origin());
  }
}
