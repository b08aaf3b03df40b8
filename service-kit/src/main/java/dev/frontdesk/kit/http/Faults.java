package dev.frontdesk.kit.http;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.resource.Catalog;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever a resource throws into a problem. A caller never sees a stack trace. */
final class Faults {
  private static final Logger LOG = Logger.getLogger(Faults.class);

  private static final String UNIQUE_VIOLATION = "23505";

  /** SQL states that pass by themselves: connection, rollback, resources, operator intervention. */
  private static final List<String> PASSING = List.of("08", "40", "53", "57");

  private final Catalog catalog;

  Faults(Catalog catalog) {
    this.catalog = catalog;
  }

  @ServerExceptionMapper
  Response answer(Throwable thrown, RoutingContext context) {
    Received received = context.get(Received.KEY);
    return new ProblemAnswer(
            problem(thrown).problem(),
            received.urls(),
            received.accept(),
            context.request().headers().contains("Authorization"))
        .toResponse();
  }

  private ProblemException problem(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof ProblemException refusal) {
        return refusal;
      }
      if (cause instanceof WebApplicationException web && web.getResponse().getStatus() == 404) {
        return Call.notFound();
      }
      if (cause instanceof SQLException sql) {
        Optional<ProblemException> known = fromDatabase(sql);
        if (known.isPresent()) {
          return known.get();
        }
      }
    }
    LOG.error("A request failed", thrown);
    return Problems.INTERNAL_ERROR.because(
        "The fault is in the server, and its log has the cause. Try again, and tell the operator if"
            + " it stays.");
  }

  private Optional<ProblemException> fromDatabase(SQLException failure) {
    String state = failure.getSQLState();
    if (UNIQUE_VIOLATION.equals(state)) {
      String message = String.valueOf(failure.getMessage());
      return catalog.uniqueRules().entrySet().stream()
          .filter(rule -> message.contains(rule.getKey()))
          .findFirst()
          .map(rule -> Problems.ALREADY_EXISTS.at(List.of(rule.getValue())));
    }
    // The connection pool's own timeout has no state.
    if (state == null || PASSING.stream().anyMatch(state::startsWith)) {
      LOG.warnf("The database did not answer: %s", failure.getMessage());
      return Optional.of(
          Problems.SERVICE_UNAVAILABLE.because(
              "The database did not answer. Try again in a moment."));
    }
    return Optional.empty();
  }
}
