package dev.frontdesk.kit.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.formats.MediaRange;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.directory.ServiceIndex;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.operations.LoadShedder;
import dev.frontdesk.kit.operations.OperationsConfig;
import dev.frontdesk.kit.operations.RequestObserver;
import dev.frontdesk.kit.peers.DirectoryCache;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.transfer.BodyReader;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Runs before each request's resource. It refuses unknown paths and methods, identifies the sender,
 * and then has the body read.
 */
@Singleton
public final class RequestPreprocessor {
  /**
   * Ahead of Quarkus's own handlers. A route that must not pass through here takes a lower number.
   */
  public static final int ORDER = -50;

  /** The key under which the routing context holds the {@link Operation} that was asked for. */
  static final String OPERATION = Operation.class.getName();

  private static final Pattern FORM_LABEL = Pattern.compile("(?i)^\\s*" + BodyParser.FORM_ENCODED);

  private final OperationIndex routes;
  private final DirectoryCache directories;
  private final LoadShedder shedder;
  private final BodySenderCheck senders;
  private final BodyReader bodies;
  private final ProblemMapper problemMapper;

  RequestPreprocessor(
      Catalog catalog,
      DirectoryCache directories,
      BodySenderCheck senders,
      BodyReader bodies,
      ProblemMapper problemMapper,
      OperationsConfig config,
      MeterRegistry metrics) {
    this.senders = senders;
    this.bodies = bodies;
    this.problemMapper = problemMapper;
    this.shedder = new LoadShedder("requests", config, metrics);
    this.routes = new OperationIndex(catalog.operations());
    this.directories = directories;
  }

  void install(@Observes Router router) {
    router.route().order(ORDER).handler(this::receive);
  }

  private void receive(RoutingContext context) {
    HttpServerRequest request = context.request();
    Urls urls = urls(request);
    try {
      ObjectNode query = BodyParser.query(request.query());
      List<Operation> here = routes.at(context.normalizedPath());
      if (here.isEmpty()) {
        throw Problems.NOT_FOUND.because(Messages.get("kit.request-preprocessor.not-found"));
      }
      String method = method(request, query);
      Optional<Operation> operation =
          here.stream().filter(each -> each.method().equals(method)).findFirst();
      if (operation.isEmpty()) {
        answerWithMethods(context, OperationIndex.allow(here));
        return;
      }
      RequestObserver.name(context, operation.get().id());
      RequestChecks.check(operation.get(), request, query);
      context.put(OPERATION, operation.get());
      body(context, operation.get(), urls)
          .map(
              body ->
                  new ReceivedRequest(
                      method,
                      urls,
                      request.getHeader(HttpHeaders.ACCEPT),
                      contentType(request, operation.get()),
                      query,
                      ByteBuffer.wrap(body)))
          .onComplete(
              received -> handOver(context, operation.get(), received),
              refusal -> problemMapper.refuse(context, urls, refusal));
    } catch (ProblemException e) {
      ProblemResponse.send(context, urls, e.problem());
    }
  }

  private Future<byte[]> body(RoutingContext context, Operation operation, Urls urls) {
    if (operation.method().equals("GET")) {
      return Future.succeededFuture(new byte[0]);
    }
    return senders
        .admit(context, operation, urls, shedder)
        .compose(
            party -> {
              RequestChecks.checkFileType(operation, contentType(context.request(), operation));
              return bodies.read(context, party, BodyReader.Kind.of(operation));
            });
  }

  /**
   * A file that has no label, or the one that curl gives any body, must not be parsed as a form.
   */
  private static @Nullable String contentType(HttpServerRequest request, Operation operation) {
    String sent = request.getHeader(HttpHeaders.CONTENT_TYPE);
    if (operation.takesImage()) {
      return sent != null && MediaRange.parse(sent).name().equals(MultipartReader.MEDIA_TYPE)
          ? sent
          : Operation.IMAGE;
    }
    if (!operation.takesFile()) {
      return sent;
    }
    return sent == null ? Operation.CSV : FORM_LABEL.matcher(sent).replaceFirst(Operation.CSV);
  }

  private void handOver(RoutingContext context, Operation operation, ReceivedRequest received) {
    try {
      // The index is never shed: it needs no thread, and the gateway must not take a busy service
      // for a dead one.
      if (!operation.path().equals(ServiceIndex.PATH)) {
        shedder.enter(context);
      }
    } catch (ProblemException busy) {
      ProblemResponse.send(context, received.urls(), busy.problem());
      return;
    }
    context.put(ReceivedRequest.KEY, received);
    // Negotiation is done in one place for all resources, so JAX-RS must not attempt its own.
    context.request().headers().remove(HttpHeaders.ACCEPT).remove(HttpHeaders.CONTENT_TYPE);
    context.next();
  }

  private Urls urls(HttpServerRequest request) {
    Urls urls = directories.urls(request.getHeader(Directory.HEADER));
    boolean browser =
        request.headers().contains(HttpHeaders.COOKIE)
            || Format.negotiate(request.getHeader(HttpHeaders.ACCEPT))
                .equals(Optional.of(Format.HTML));
    return browser ? urls.onGateway() : urls;
  }

  private static String method(HttpServerRequest request, ObjectNode query) {
    String sent = request.method().name();
    if (sent.equals("POST") && query.path("_method").asText().equals("PUT")) {
      return "PUT";
    }
    return sent.equals("HEAD") ? "GET" : sent;
  }

  private static void answerWithMethods(RoutingContext context, String allow) {
    context.response().putHeader(HttpHeaders.ALLOW, allow);
    if (!context.request().method().name().equals("OPTIONS")) {
      throw Problems.METHOD_NOT_ALLOWED.because(
          Messages.get("kit.request-preprocessor.wrong-method", allow));
    }

    context.response().setStatusCode(204).end();
  }
}
