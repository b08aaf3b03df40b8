package dev.frontdesk.kit.http;

import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.TokenVerifier;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.operations.LoadShedder;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.transfer.BudgetOwner;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Finds out who sends a body before any of it is read, and refuses those who may not send it. */
@Singleton
final class BodySenderCheck {
  private final TokenVerifier tokens;
  private final Clock clock;

  /**
   * The rule for each upload operation. Only uploads to the root's collections are here, since they
   * can be judged without a database look-up.
   */
  private final Map<String, Function<Viewpoint, Verdict>> uploadRules = new HashMap<>();

  BodySenderCheck(Catalog catalog, TokenVerifier tokens, Clock clock) {
    this.tokens = tokens;
    this.clock = clock;
    catalog.types().forEach(this::addUploadRules);
  }

  /**
   * Identifies the sender, or throws or fails with the refusal. Where no token is needed, a bad one
   * counts as anonymous.
   */
  Future<BudgetOwner> admit(
      RoutingContext context, Operation operation, Urls urls, LoadShedder shedder) {
    return caller(context, shedder)
        .recover(
            refusal ->
                operation.access() == Operation.Access.TOKEN
                    ? Future.failedFuture(refusal)
                    : Future.succeededFuture(Caller.ANONYMOUS))
        .map(
            caller -> {
              if (operation.access() == Operation.Access.TOKEN && !caller.signedIn()) {
                throw CurrentCall.needsToken();
              }
              Function<Viewpoint, Verdict> rule = uploadRules.get(operation.id());
              if (rule != null
                  && rule.apply(new Viewpoint(caller, clock.instant(), urls))
                      instanceof Verdict.Forbidden forbidden) {
                throw Problems.FORBIDDEN.because(forbidden.reason());
              }
              return BudgetOwner.of(context.request(), caller);
            });
  }

  private Future<Caller> caller(RoutingContext context, LoadShedder shedder) {
    String authorization = context.request().getHeader(HttpHeaders.AUTHORIZATION);
    Optional<Caller> remembered = tokens.remembered(authorization);
    if (remembered.isPresent() || !TokenVerifier.isBearer(authorization)) {
      return Future.succeededFuture(remembered.orElse(Caller.ANONYMOUS));
    }
    shedder.enter(context);
    return context
        .vertx()
        .executeBlocking(() -> tokens.caller(authorization), false)
        .andThen(verified -> LoadShedder.leave(context));
  }

  private <T> void addUploadRules(ResourceType<T> type) {
    for (Action<T> action : type.actions()) {
      if (action.style() == Action.Style.UPLOAD && type.subject().equals(Root.class)) {
        T root = type.subject().cast(Root.ROOT);
        uploadRules.put(Operation.idOf(type, action), view -> action.verdict(view, root));
      }
    }
  }
}
