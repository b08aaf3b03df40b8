package dev.frontdesk.kit.http;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.transfer.AnswerWriter;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A problem as status, headers and body, in the format that the caller asked for. */
public final class ProblemResponse {
  private static final String CHALLENGE = "Bearer realm=\"frontdesk\"";

  private static final String RETRY_SECONDS = "1";

  private record OtherFormat(String contentType, Function<Problem, byte[]> writer) {}

  private final int status;
  private final Map<String, String> headers = new LinkedHashMap<>();
  private final byte[] body;

  ProblemResponse(Problem problem, Urls urls, @Nullable String accept, boolean sentToken) {
    Format format = Format.negotiate(accept).orElse(Format.HAL_FORMS);
    status = problem.type().status();
    Document.Builder wayOn =
        problem.wayOn().toBuilder().link(Relation.HOME.name(), Relation.HOME.to(urls.home()));
    headers.put("Content-Type", format.problemContentType());
    headers.put("Content-Language", Language.current().code());
    headers.put("Cache-Control", "no-store");
    headers.put("Vary", DocumentReplies.VARY);
    if (problem.type().equals(Problems.UNAUTHENTICATED)) {
      headers.put("WWW-Authenticate", CHALLENGE + (sentToken ? ", error=\"invalid_token\"" : ""));
      urls.place(PlaceNames.LOGIN)
          .ifPresent(login -> wayOn.link(Relation.LOGIN.name(), Relation.LOGIN.to(login)));
      wayOn.link(
          Relation.OAUTH_METADATA.name(),
          Relation.OAUTH_METADATA.to(urls.origin() + FixedPaths.OAUTH_METADATA));
    }
    if (problem.type().equals(Problems.SERVICE_UNAVAILABLE)
        || problem.type().equals(Problems.REQUEST_IN_PROGRESS)) {
      headers.put("Retry-After", RETRY_SECONDS);
    }
    body =
        format
            .renderer()
            .render(
                problem.withWayOn(DocumentReplies.withStylesheet(wayOn.build(), format, urls)),
                urls.problem(problem.type().code()));
  }

  /** The WWW-Authenticate of a 403 that is due to the token's scope. */
  public static String scopeChallenge(Scope needed) {
    return CHALLENGE + ", error=\"insufficient_scope\", scope=\"" + Values.word(needed) + "\"";
  }

  /** Has {@link #send} write this request's refusal in another protocol's format. */
  public static void writeAs(
      RoutingContext context, String contentType, Function<Problem, byte[]> writer) {
    context.put(OtherFormat.class.getName(), new OtherFormat(contentType, writer));
  }

  /** Refuses a request that has not reached a resource. Headers that are already set stay. */
  public static void send(RoutingContext context, Urls urls, Problem problem) {
    if (context.response().closed() || context.response().ended()) {
      return;
    }
    ProblemResponse answer =
        new ProblemResponse(
            problem,
            urls,
            context.request().getHeader(HttpHeaders.ACCEPT),
            context.request().headers().contains(HttpHeaders.AUTHORIZATION));
    HttpServerResponse response = context.response().setStatusCode(answer.status);
    OtherFormat other = context.get(OtherFormat.class.getName());
    if (other != null) {
      response.putHeader(HttpHeaders.CONTENT_TYPE, other.contentType());
    }
    answer.headers.forEach(
        (name, value) -> {
          if (!response.headers().contains(name)) {
            response.putHeader(name, value);
          }
        });
    AnswerWriter.endSmall(
        context, Buffer.buffer(other == null ? answer.body : other.writer().apply(problem)));
  }

  Response toResponse() {
    Response.ResponseBuilder response = Response.status(status).entity(body);
    headers.forEach(response::header);
    return response.build();
  }
}
