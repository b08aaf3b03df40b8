package dev.frontdesk.gateway.fhir;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.gateway.callers.RequestSender;
import dev.frontdesk.gateway.fhir.protocol.Elements;
import dev.frontdesk.gateway.fhir.protocol.FhirReply;
import dev.frontdesk.gateway.fhir.protocol.FhirRequest;
import dev.frontdesk.gateway.fhir.protocol.Outcome;
import dev.frontdesk.gateway.proxy.Proxy;
import dev.frontdesk.gateway.services.ServiceRegistry;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.TokenVerifier;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.http.ProblemResponse;
import dev.frontdesk.kit.operations.LoadShedder;
import dev.frontdesk.kit.operations.OperationsConfig;
import dev.frontdesk.kit.operations.RequestObserver;
import dev.frontdesk.kit.peers.DirectoryCache;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.transfer.AnswerWriter;
import dev.frontdesk.kit.transfer.BodyReader;
import dev.frontdesk.kit.transfer.BudgetOwner;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;

/** Takes the requests below {@code /fhir}, and has every refusal there written as FHIR's own. */
@Singleton
public final class FhirRoute {

  public static final Relation RELATION =
      new Relation(
          "fhir",
          Message.of("gateway.fhir.link"),
          "The FHIR R4 base URL. It answers with the CapabilityStatement.",
          FhirReply.MEDIA_TYPE);

  private static final String CLAIMED = FhirRoute.class.getName();
  private static final int REQUESTS_AT_ONCE = 64;

  private final ServiceRegistry services;
  private final FhirRequestHandler handler;
  private final DirectoryCache directories;
  private final TokenVerifier tokens;
  private final BodyReader bodies;
  private final AnswerWriter answers;
  private final LoadShedder shedder;

  /** A request waits for the root document, so it must not take the threads that make that. */
  private final WorkerExecutor workers;

  FhirRoute(
      ServiceRegistry services,
      FhirRequestHandler handler,
      DirectoryCache directories,
      TokenVerifier tokens,
      BodyReader bodies,
      AnswerWriter answers,
      OperationsConfig operations,
      MeterRegistry metrics,
      Vertx vertx) {
    this.services = services;
    this.handler = handler;
    this.directories = directories;
    this.tokens = tokens;
    this.bodies = bodies;
    this.answers = answers;
    this.shedder = new LoadShedder("fhir", operations, metrics);
    this.workers = vertx.createSharedWorkerExecutor("fhir", REQUESTS_AT_ONCE);
  }

  /** Whether the request is for FHIR, whatever it accepts. */
  public static boolean isClaimed(RoutingContext context) {
    return context.get(CLAIMED, false);
  }

  void install(@Observes Router router) {
    // Ahead of all that can refuse, such as the rate limit and the check of an access key.
    router.route().order(RequestObserver.ORDER - 3).handler(this::claim);
    router.route().order(Proxy.ORDER + 1).handler(this::handle);
  }

  private void claim(RoutingContext context) {
    if (isBelowBase(requireNonNullElse(context.request().path(), ""))
        && services.layout().servesFhir()) {
      context.put(CLAIMED, true);
      ProblemResponse.writeAs(
          context, FhirReply.CONTENT_TYPE, problem -> Json.bytes(Outcome.of(problem)));
    }
    context.next();
  }

  private static boolean isBelowBase(String path) {
    return path.equals(FixedPaths.FHIR) || path.startsWith(FixedPaths.FHIR + "/");
  }

  private void handle(RoutingContext context) {
    if (!isClaimed(context) || !isBelowBase(context.normalizedPath())) {
      context.next();
      return;
    }
    RequestObserver.name(context, "fhir");
    HttpServerRequest request = context.request();
    BudgetOwner party =
        BudgetOwner.of(
            request,
            tokens
                .remembered(request.getHeader(HttpHeaders.AUTHORIZATION))
                .orElse(Caller.ANONYMOUS));
    Future<byte[]> body =
        Set.of("POST", "PUT").contains(request.method().name())
            ? bodies.read(context, party, BodyReader.Kind.FORM)
            : Future.succeededFuture(new byte[0]);
    body.compose(content -> work(context, party, content))
        .onComplete(reply -> send(context, reply), context::fail);
  }

  private Future<FhirReply> work(RoutingContext context, BudgetOwner party, byte[] body) {
    HttpServerRequest sent = context.request();
    FhirRequest request =
        new FhirRequest(
            sent.method().name(),
            context.normalizedPath().substring(FixedPaths.FHIR.length()),
            BodyParser.query(sent.query()),
            MultiMap.caseInsensitiveMultiMap().addAll(sent.headers()),
            Buffer.buffer(body));
    String address = RequestSender.of(context).address().text();
    shedder.enter(context);
    return workers
        .executeBlocking(() -> handler.answer(request, party, address), false)
        .andThen(done -> LoadShedder.leave(context));
  }

  private void send(RoutingContext context, FhirReply reply) {
    HttpServerResponse response = context.response();
    if (response.closed()) {
      return;
    }
    reply.headers().forEach(response::putHeader);
    if (reply instanceof FhirReply.Refusal refusal) {
      ProblemResponse.send(context, directories.urls(), refusal.problem());
    } else if (reply instanceof FhirReply.Success success) {
      response
          .setStatusCode(success.status())
          .putHeader(HttpHeaders.CONTENT_TYPE, FhirReply.CONTENT_TYPE)
          .putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
      answers.send(context, Buffer.buffer(Json.bytes(Elements.withoutBlanks(success.resource()))));
    }
  }
}
