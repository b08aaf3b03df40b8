package dev.frontdesk.gateway.browser;

import dev.frontdesk.gateway.api.ApiAnswer;
import dev.frontdesk.gateway.api.BrowserVisitor;
import dev.frontdesk.gateway.api.LoopbackClient;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.frontdoor.FrontDoor;
import dev.frontdesk.gateway.pages.PageRenderer;
import dev.frontdesk.gateway.session.BrowserSession;
import dev.frontdesk.gateway.session.Cookies;
import dev.frontdesk.gateway.session.SessionCookieStore;
import dev.frontdesk.gateway.session.SignInFlow;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.TokenVerifier;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.peers.DirectoryCache;
import dev.frontdesk.kit.transfer.BudgetOwner;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Handles a browser's request: finds its session, and runs sign-in and sign-out. */
@Singleton
final class BrowserRequestHandler {
  private final LoopbackClient loopback;
  private final SessionCookieStore sessions;
  private final SignInFlow signIn;
  private final TokenVerifier verifier;
  private final DirectoryCache directories;
  private final Clock clock;
  private final PageRenderer pages = new PageRenderer();

  BrowserRequestHandler(
      LoopbackClient loopback,
      SessionCookieStore sessions,
      SignInFlow signIn,
      TokenVerifier verifier,
      DirectoryCache directories,
      Clock clock) {
    this.loopback = loopback;
    this.sessions = sessions;
    this.signIn = signIn;
    this.verifier = verifier;
    this.directories = directories;
    this.clock = clock;
  }

  /**
   * Whose memory budget the request uses. A browser counts as authenticated only with a valid
   * session cookie. Never blocks.
   */
  BudgetOwner party(HttpServerRequest request, Cookies cookies) {
    return sessions
        .kept(cookies)
        .map(
            session ->
                verifier
                    .remembered("Bearer " + session.accessToken())
                    .map(caller -> BudgetOwner.of(request, caller))
                    .orElseGet(() -> new BudgetOwner("session " + session.formToken(), true)))
        .orElseGet(() -> BudgetOwner.of(request, Caller.ANONYMOUS));
  }

  boolean isClinicsPage(String path) {
    return path.startsWith(FixedPaths.CLINIC_PAGES + "/")
        && directories.latest().places().containsKey(PlaceNames.BOOKING_PAGE);
  }

  /** The answer to an upload that the API would not take, or nothing if it should be read. */
  Optional<BrowserReply> refusalOfUpload(
      String url, long length, Cookies cookies, BrowserVisitor from) {
    PageExchange exchange = exchange(Optional.empty(), cookies, from);
    try {
      exchange = exchange(sessions.resume(cookies, exchange.viewer().api(), true), cookies, from);
      return exchange
          .viewer()
          .api()
          .refusalOfUpload(PathAndQuery.of(url), length)
          .map(exchange::refusedUnread);
    } catch (ProblemException refusal) {
      return Optional.of(exchange.refuse(PathAndQuery.of("/"), refusal.problem()));
    }
  }

  BrowserOutcome answer(
      String url, Optional<SubmittedForm> posted, Cookies cookies, BrowserVisitor from) {
    PathAndQuery address = PathAndQuery.of(url);
    PageExchange anonymous = exchange(Optional.empty(), cookies, from);
    PageExchange exchange = anonymous;
    try {
      VisitorApiClient api = anonymous.viewer().api();
      String formToken = posted.flatMap(form -> form.get(PageFields.TOKEN)).orElse("");
      if (address.path().equals(SignInFlow.BEGIN)) {
        return anonymous.redirect(signIn.begin(address, cookies, api));
      }
      if (address.path().equals(SignInFlow.CALLBACK)) {
        return anonymous.redirect(signIn.finish(address, cookies, api));
      }
      if (address.path().equals(SignInFlow.END) && posted.isPresent()) {
        if (sessions.kept(cookies).filter(later -> !later.issued(formToken)).isPresent()) {
          // The refusal must not look as if nobody were signed in.
          exchange = exchange(sessions.resume(cookies, api, true), cookies, from);
        }
        sessions.end(cookies, api, formToken);
        return anonymous.done(
            "sign-out", PathAndQuery.of(posted.get().get(PageFields.PAGE).orElse("/")));
      }
      // A page that other sites may frame shows nothing of a person.
      Optional<BrowserSession> session =
          isClinicsPage(address.path()) && FrontDoor.isEmbedded(address)
              ? Optional.empty()
              : sessions.resume(cookies, api, !from.live());
      exchange = exchange(session, cookies, from);
      if (address.path().equals(SignInFlow.IDLE)) {
        return session
            .map(
                present ->
                    BrowserReply.idleTimeLeft(
                        from.live()
                            ? sessions.idleTimeLeft(cookies, present)
                            : present.idleLimit()))
            .orElseGet(() -> BrowserReply.signedOut(SignInFlow.endedByIdleness(cookies)));
      }
      if (from.live() && session.isEmpty()) {
        // Beginning a sign-in for a script would spoil one that the person has begun in another
        // tab.
        return BrowserReply.signedOut(SignInFlow.endedByIdleness(cookies));
      }
      if (isClinicsPage(address.path())) {
        return new FrontDoorExchange(
                exchange,
                (challenge, code) ->
                    exchange(
                        Optional.of(signIn.withCode(challenge, code, cookies, api)), cookies, from))
            .answer(address, posted);
      }
      if (posted.isEmpty()) {
        ApiAnswer answer = exchange.viewer().api().open(address);
        return answer.isDownload()
            ? new BrowserOutcome.Download(session.map(BrowserSession::accessToken))
            : exchange.opened(address, answer);
      }
      if (session.isPresent() && !session.get().issued(formToken)) {
        // Without the session's form token, the form is sent anonymously. That is enough for the
        // login page.
        ApiAnswer answer = posted.get().sendTo(address, api);
        if (answer.status() == Problems.UNAUTHENTICATED.status()) {
          throw SessionCookieStore.foreignForm();
        }
        return exchange.submitted(posted.get(), answer, () -> {});
      }
      List<Document> similar = DuplicateCheck.similarTo(posted.get(), address, exchange.viewer());
      if (!similar.isEmpty()) {
        return exchange.askFirst(posted.get(), similar);
      }
      return exchange.submitted(
          posted.get(),
          posted.get().sendTo(address, exchange.viewer().api()),
          () -> session.ifPresent(present -> sessions.keep(cookies, present.outdated())));
    } catch (ProblemException refusal) {
      return exchange.refuse(address, refusal.problem());
    }
  }

  private PageExchange exchange(
      Optional<BrowserSession> session, Cookies cookies, BrowserVisitor from) {
    String token = session.map(BrowserSession::accessToken).orElse(null);
    Caller caller = verifier.caller(token == null ? null : "Bearer " + token);
    Viewer viewer =
        new Viewer(
            loopback.as(from.as(caller), token, cookies.forIdentity()),
            caller,
            session.map(BrowserSession::formToken).orElse(""),
            directories.urls(),
            clock.instant(),
            cookies,
            session.filter(present -> !present.idleLimit().isZero()).isPresent());
    return new PageExchange(viewer, pages);
  }
}
