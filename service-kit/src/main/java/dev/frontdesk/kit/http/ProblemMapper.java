package dev.frontdesk.kit.http;

import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.ExceptionCauses;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.operations.RequestObserver;
import dev.frontdesk.kit.peers.DirectoryCache;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.transfer.ConnectionControl;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever a resource throws into a problem. A caller never sees a stack trace. */
@Singleton
final class ProblemMapper {
  private static final Logger LOG = Logger.getLogger(ProblemMapper.class);

  private static final int CONFLICT = 409;
  private static final String UNIQUE_VIOLATION = "23505";

  /**
   * SQL state classes of transient errors: connection, rollback, resources, operator intervention.
   */
  private static final List<String> PASSING = List.of("08", "40", "53", "57");

  private final Catalog catalog;

  private final DirectoryCache directories;
  private final ScopeChallenge scopes;
  private final Map<String, Counter> conflicts = new HashMap<>();

  ProblemMapper(
      Catalog catalog, DirectoryCache directories, ScopeChallenge scopes, MeterRegistry metrics) {
    this.scopes = scopes;
    this.catalog = catalog;
    this.directories = directories;
    catalog.problems().stream()
        .filter(type -> type.status() == CONFLICT)
        .forEach(
            type ->
                conflicts.put(
                    type.code(), metrics.counter("frontdesk.conflicts", "code", type.code())));
  }

  /**
   * Handles failures that happen before any resource runs. Quarkus's own handler would log the URL.
   */
  void install(@Observes Router router) {
    router.route().order(RequestObserver.ORDER + 2).failureHandler(this::fail);
  }

  private void fail(RoutingContext context) {
    if (context.failure() == null) {
      context.next();
    } else if (context.response().headWritten()) {
      ConnectionControl.breakOff(context.request());
    } else {
      refuse(context, directories.urls(), context.failure());
    }
  }

  /** Answers a request that has not reached its resource. */
  void refuse(RoutingContext context, Urls urls, Throwable cause) {
    ProblemResponse.send(context, urls, problem(context, cause));
  }

  private Problem problem(RoutingContext context, Throwable thrown) {
    Problem problem = problem(thrown).problem();
    scopes
        .of(context, problem)
        .ifPresent(challenge -> context.response().headers().set("WWW-Authenticate", challenge));
    return problem;
  }

  @ServerExceptionMapper
  Response answer(Throwable thrown, RoutingContext context) {
    ReceivedRequest received = context.get(ReceivedRequest.KEY);
    Problem problem = problem(context, thrown);
    Optional.ofNullable(conflicts.get(problem.type().code())).ifPresent(Counter::increment);
    return new ProblemResponse(
            problem,
            received.urls(),
            received.accept(),
            context.request().headers().contains("Authorization"))
        .toResponse();
  }

  private ProblemException problem(Throwable thrown) {
    for (Throwable cause : ExceptionCauses.of(thrown)) {
      if (cause instanceof ProblemException refusal) {
        return refusal;
      }
      if (cause instanceof WebApplicationException web && web.getResponse().getStatus() == 404) {
        return CurrentCall.notFound();
      }
      if (cause instanceof SQLException sql) {
        Optional<ProblemException> known = fromDatabase(sql);
        if (known.isPresent()) {
          return known.get();
        }
      }
    }
    LOG.error("A request failed", thrown);
    return Problems.INTERNAL_ERROR.because(Messages.get("kit.problem-mapper.server-fault"));
  }

  private Optional<ProblemException> fromDatabase(SQLException failure) {
    String state = failure.getSQLState();
    if (UNIQUE_VIOLATION.equals(state)) {
      String message = String.valueOf(failure.getMessage());
      return catalog.uniqueRules().entrySet().stream()
          .filter(rule -> message.contains(rule.getKey()))
          .findFirst()
          .map(rule -> Problems.ALREADY_EXISTS.at(List.of(rule.getValue().get())));
    }
    // The connection pool's own timeout has no state.
    if (state == null || PASSING.stream().anyMatch(state::startsWith)) {
      LOG.warnf("The database did not answer: %s", failure.getMessage());
      return Optional.of(
          Problems.SERVICE_UNAVAILABLE.because(
              Messages.get("kit.problem-mapper.database-did-not-answer")));
    }
    return Optional.empty();
  }
}
