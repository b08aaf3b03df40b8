package dev.frontdesk.kit.http;

import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.caller.TokenVerifier;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.resource.ResourceType;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Builds RFC 6750's {@code insufficient_scope} challenge for a 403 that the token's scope caused.
 */
@Singleton
final class ScopeChallenge {
  private final TokenVerifier tokens;

  /**
   * The paths of conversations. Even a GET of one is refused if the token's scope could not finish
   * it.
   */
  private final Set<String> stepPaths;

  ScopeChallenge(Catalog catalog, TokenVerifier tokens) {
    this.tokens = tokens;
    this.stepPaths =
        catalog
            .types()
            .filter(
                type -> type.actions().stream().anyMatch(each -> each.style() == Action.Style.STEP))
            .map(ResourceType::path)
            .collect(Collectors.toUnmodifiableSet());
  }

  /** The value of WWW-Authenticate, if the token's scope is too narrow for the refused request. */
  Optional<String> of(RoutingContext context, Problem problem) {
    Operation operation = context.get(RequestPreprocessor.OPERATION);
    if (operation == null || !problem.type().equals(Problems.FORBIDDEN)) {
      return Optional.empty();
    }
    Scope needed = needed(operation);
    return tokens
        .remembered(context.request().getHeader(HttpHeaders.AUTHORIZATION))
        .filter(caller -> !caller.scope().covers(needed))
        .map(caller -> ProblemResponse.scopeChallenge(needed));
  }

  private Scope needed(Operation operation) {
    if (!operation.method().equals("GET")) {
      return Scope.WRITE;
    }
    return stepPaths.contains(operation.path()) ? Scope.FULL : Scope.READ;
  }
}
