package dev.frontdesk.gateway.browser;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.gateway.api.BrowserVisitor;
import dev.frontdesk.gateway.api.LoopbackClient;
import dev.frontdesk.gateway.api.PageBudget;
import dev.frontdesk.gateway.assets.Assets;
import dev.frontdesk.gateway.callers.RequestSender;
import dev.frontdesk.gateway.callers.SenderIdentifier;
import dev.frontdesk.gateway.fhir.FhirRoute;
import dev.frontdesk.gateway.session.Cookies;
import dev.frontdesk.gateway.session.SignInFlow;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.operations.LoadShedder;
import dev.frontdesk.kit.operations.OperationsConfig;
import dev.frontdesk.kit.operations.RequestObserver;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.transfer.AnswerWriter;
import dev.frontdesk.kit.transfer.BodyReader;
import dev.frontdesk.kit.transfer.BudgetOwner;
import dev.frontdesk.kit.transfer.IncomingBody;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Takes the requests that want HTML and bring no token of their own. A request with a token goes to
 * its service, which renders a plain page.
 */
@Singleton
public final class BrowserRoute {
  public static final int ORDER = SenderIdentifier.ORDER + 1;

  private static final Set<String> SESSION_PATHS =
      Set.of(SignInFlow.BEGIN, SignInFlow.CALLBACK, SignInFlow.END, SignInFlow.IDLE);
  private static final int PAGES_AT_ONCE = 64;
  private static final String DOWNLOAD = BrowserOutcome.Download.class.getName();

  private final BrowserRequestHandler browsing;

  private final LoopbackClient loopback;
  private final BodyReader bodies;
  private final AnswerWriter answers;
  private final String origin;
  private final LoadShedder shedder;
  private final DoubleClicks doubleClicks = new DoubleClicks();

  /**
   * A page waits for the gateway's own resources, so it must not take the threads that they run on.
   */
  private final WorkerExecutor workers;

  BrowserRoute(
      BrowserRequestHandler browsing,
      LoopbackClient loopback,
      BodyReader bodies,
      AnswerWriter answers,
      KitConfig config,
      OperationsConfig operations,
      MeterRegistry metrics,
      Vertx vertx) {
    this.shedder = new LoadShedder("pages", operations, metrics);
    this.browsing = browsing;
    this.loopback = loopback;
    this.bodies = bodies;
    this.answers = answers;
    this.origin = config.origin();
    this.workers = vertx.createSharedWorkerExecutor("pages", PAGES_AT_ONCE);
  }

  void install(@Observes Router router) {
    router.route().order(ORDER).handler(this::handle);
  }

  private void handle(RoutingContext context) {
    // A page's own requests never become pages, or one could ask for itself without end.
    if (context.get(DOWNLOAD, false)
        || FhirRoute.isClaimed(context)
        || !isFromBrowser(context)
        || LoopbackClient.isClaimedBy(context.request())) {
      context.next();
      return;
    }
    RequestObserver.name(context, "page");
    new BrowserRequest(context).begin();
  }

  /** One request of a browser. No thread waits for its body, or for it to take the answer. */
  private final class BrowserRequest {
    private final RoutingContext context;
    private final HttpServerRequest request;
    private final Cookies cookies;
    private final BudgetOwner party;
    private final String url;
    private final Optional<Language> language;

    BrowserRequest(RoutingContext context) {
      this.context = context;
      this.request = context.request();
      this.cookies = new Cookies(request.cookies(), origin);
      this.party = browsing.party(request, cookies);
      this.language = PageLanguage.chosen(request.query(), cookies);
      this.url = context.normalizedPath() + (request.query() == null ? "" : "?" + request.query());
    }

    void begin() {
      Future<BrowserOutcome> outcome;
      if (!isPost(request)) {
        outcome = answer(Optional::empty);
      } else if (SubmittedForm.isUpload(request)) {
        outcome = upload();
      } else {
        outcome = bodies.read(context, party, BodyReader.Kind.FORM).compose(this::submit);
      }
      outcome.onComplete(this::end, context::fail);
    }

    private Future<BrowserOutcome> submit(byte[] body) {
      return doubleClicks
          .once(
              context,
              body,
              () ->
                  answer(() -> Optional.of(SubmittedForm.ofFields(body)))
                      .map(
                          outcome ->
                              new DoubleClicks.Answer(outcome, List.copyOf(cookies.changed()))))
          .map(
              first -> {
                cookies.adopt(first.cookies());
                return first.outcome();
              });
    }

    private Future<BrowserOutcome> upload() {
      long length =
          Math.min(
              IncomingBody.of(context).length().orElse(Long.MAX_VALUE), Operation.MAX_UPLOAD_BYTES);
      String type = request.getHeader(HttpHeaders.CONTENT_TYPE);
      return work(visitor -> browsing.refusalOfUpload(url, length, cookies, visitor))
          .compose(
              refusal ->
                  refusal.isPresent()
                      ? Future.succeededFuture(refusal.get())
                      : bodies
                          .read(context, party, BodyReader.Kind.FILE_IN_FORM)
                          .compose(
                              body ->
                                  answer(() -> Optional.of(SubmittedForm.ofUpload(type, body)))));
    }

    private Future<BrowserOutcome> answer(Supplier<Optional<SubmittedForm>> posted) {
      return work(visitor -> browsing.answer(url, posted.get(), cookies, visitor));
    }

    private <T> Future<T> work(Function<BrowserVisitor, T> task) {
      String address = RequestSender.of(context).address().text();
      boolean live = !isPost(request) && request.headers().contains(BrowserVisitor.LIVE_HEADER);
      shedder.enter(context);
      return workers
          .executeBlocking(
              () -> {
                try (PageBudget budget = loopback.budgetFor(party)) {
                  BrowserVisitor visitor = new BrowserVisitor(address, budget, live);
                  return language
                      .map(chosen -> chosen.speak(() -> task.apply(visitor)))
                      .orElseGet(() -> task.apply(visitor));
                }
              },
              false)
          .andThen(done -> LoadShedder.leave(context));
    }

    private void end(BrowserOutcome outcome) {
      if (context.response().closed()) {
        return;
      }
      cookies.changed().forEach(context.response()::addCookie);
      if (outcome instanceof BrowserReply reply) {
        reply.send(context, answers);
      } else if (outcome instanceof BrowserOutcome.Download download) {
        request.headers().set(HttpHeaders.ACCEPT, LoopbackClient.DOCUMENT_OR_ANYTHING);
        download
            .token()
            .ifPresent(
                token -> request.headers().set(HttpHeaders.AUTHORIZATION, "Bearer " + token));
        context.put(DOWNLOAD, true).reroute(url);
      }
    }
  }

  private boolean isFromBrowser(RoutingContext context) {
    HttpServerRequest request = context.request();
    boolean reads = Set.of("GET", "HEAD").contains(request.method().name());
    if (!reads && !(isPost(request) && SubmittedForm.isForm(request))) {
      return false;
    }
    return SESSION_PATHS.contains(context.normalizedPath())
        || browsing.isClinicsPage(context.normalizedPath())
        || (!context.normalizedPath().startsWith(Assets.FOLDER)
            && !request.headers().contains(HttpHeaders.AUTHORIZATION)
            && isNavigation(request)
            && Format.negotiate(request.getHeader(HttpHeaders.ACCEPT))
                .equals(Optional.of(Format.HTML)));
  }

  /**
   * Browsers also name XHTML when they open a page. A program that asks for just HTML wants the
   * plain one.
   */
  private static boolean isNavigation(HttpServerRequest request) {
    return request.headers().contains(HttpHeaders.COOKIE)
        || requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), "")
            .contains("application/xhtml+xml");
  }

  private static boolean isPost(HttpServerRequest request) {
    return request.method().name().equals("POST");
  }
}
