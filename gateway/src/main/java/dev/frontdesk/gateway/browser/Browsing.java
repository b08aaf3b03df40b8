package dev.frontdesk.gateway.browser;

import dev.frontdesk.gateway.api.Address;
import dev.frontdesk.gateway.api.Answer;
import dev.frontdesk.gateway.api.Api;
import dev.frontdesk.gateway.api.Loopback;
import dev.frontdesk.gateway.api.Visitor;
import dev.frontdesk.gateway.pages.Pages;
import dev.frontdesk.gateway.session.BrowserSession;
import dev.frontdesk.gateway.session.Cookies;
import dev.frontdesk.gateway.session.Sessions;
import dev.frontdesk.gateway.session.SignIn;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.TokenVerifier;
import dev.frontdesk.kit.directory.Directories;
import dev.frontdesk.kit.transfer.Party;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;

/** Finds out who is browsing, and sees to signing in and out. */
@Singleton
final class Browsing {
  private final Loopback loopback;
  private final Sessions sessions;
  private final SignIn signIn;
  private final TokenVerifier verifier;
  private final Directories directories;
  private final Clock clock;
  private final Pages pages = new Pages();

  Browsing(
      Loopback loopback,
      Sessions sessions,
      SignIn signIn,
      TokenVerifier verifier,
      Directories directories,
      Clock clock) {
    this.loopback = loopback;
    this.sessions = sessions;
    this.signIn = signIn;
    this.verifier = verifier;
    this.directories = directories;
    this.clock = clock;
  }

  /** Only a session that a gateway has sealed makes a browser known. Never blocks. */
  Party party(HttpServerRequest request, Cookies cookies) {
    return sessions
        .kept(cookies)
        .map(
            session ->
                verifier
                    .remembered("Bearer " + session.accessToken())
                    .map(caller -> Party.of(request, caller))
                    .orElseGet(() -> new Party("session " + session.formToken(), true)))
        .orElseGet(() -> Party.of(request, Caller.ANONYMOUS));
  }

  /** The answer to an upload that the API would not take, or nothing if it should be read. */
  Optional<Reply> refusalOfUpload(String url, long length, Cookies cookies, Visitor from) {
    Exchange exchange = exchange(Optional.empty(), cookies, from);
    try {
      exchange = exchange(sessions.resume(cookies, exchange.viewer().api()), cookies, from);
      return exchange
          .viewer()
          .api()
          .refusalOfUpload(Address.of(url), length)
          .map(exchange::refusedUnread);
    } catch (ProblemException refusal) {
      return Optional.of(exchange.refuse(Address.of("/"), refusal.problem()));
    }
  }

  Outcome answer(String url, Optional<Posted> posted, Cookies cookies, Visitor from) {
    Address address = Address.of(url);
    Exchange anonymous = exchange(Optional.empty(), cookies, from);
    Exchange exchange = anonymous;
    try {
      Api api = anonymous.viewer().api();
      String formToken = posted.flatMap(form -> form.get(PageFields.TOKEN)).orElse("");
      if (address.path().equals(SignIn.BEGIN)) {
        return anonymous.redirect(signIn.begin(address, cookies, api));
      }
      if (address.path().equals(SignIn.CALLBACK)) {
        return anonymous.redirect(signIn.finish(address, cookies, api));
      }
      if (address.path().equals(SignIn.END) && posted.isPresent()) {
        sessions.end(cookies, api, formToken);
        return anonymous.done("sign-out", Address.of("/"));
      }
      Optional<BrowserSession> session = sessions.resume(cookies, api);
      exchange = exchange(session, cookies, from);
      if (posted.isEmpty()) {
        Answer answer = exchange.viewer().api().open(address);
        return answer.isDownload()
            ? new Outcome.Download(session.map(BrowserSession::accessToken))
            : exchange.opened(address, answer);
      }
      if (session.isPresent() && !session.get().issued(formToken)) {
        // Without the proof, a form has a stranger's rights. The login page needs no more.
        Answer answer = posted.get().sendTo(address, api);
        if (answer.status() == Problems.UNAUTHENTICATED.status()) {
          throw Sessions.foreignForm();
        }
        return exchange.submitted(posted.get(), answer, () -> {});
      }
      return exchange.submitted(
          posted.get(),
          posted.get().sendTo(address, exchange.viewer().api()),
          () -> session.ifPresent(present -> sessions.keep(cookies, present.outdated())));
    } catch (ProblemException refusal) {
      return exchange.refuse(address, refusal.problem());
    }
  }

  private Exchange exchange(Optional<BrowserSession> session, Cookies cookies, Visitor from) {
    String token = session.map(BrowserSession::accessToken).orElse(null);
    Viewer viewer =
        new Viewer(
            loopback.as(from, token),
            verifier.caller(token == null ? null : "Bearer " + token),
            session.map(BrowserSession::formToken).orElse(""),
            directories.urls(),
            clock.instant());
    return new Exchange(viewer, cookies, pages);
  }
}
