package dev.frontdesk.kit.caller;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.kit.ExceptionCauses;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import org.jspecify.annotations.Nullable;

/**
 * Who sent the present request, as Quarkus Security has authenticated it. Any bean can inject this.
 * Authentication is lazy, so an endpoint that never asks also works with a bad token.
 */
@RequestScoped
public class CurrentCaller {
  private final SecurityIdentity identity;
  private final RoutingContext context;
  private @Nullable Caller caller;

  CurrentCaller(SecurityIdentity identity, RoutingContext context) {
    this.identity = identity;
    this.context = context;
  }

  /** Anonymous without a token, and a 401 with a bad one. May block, to fetch a new key. */
  public Caller get() {
    if (caller == null) {
      caller =
          context.request().headers().contains(HttpHeaders.AUTHORIZATION)
              ? authenticated()
              : Caller.ANONYMOUS;
    }
    return caller;
  }

  /** Treats the sender as anonymous for the rest of the request, whatever token it sent. */
  public void ignoreToken() {
    caller = Caller.ANONYMOUS;
  }

  private Caller authenticated() {
    try {
      if (identity.getPrincipal() instanceof CallerPrincipal principal) {
        return principal.caller();
      }
      throw TokenVerifier.notABearerToken();
    } catch (AuthenticationFailedException e) {
      throw ExceptionCauses.of(e).stream()
          .filter(ProblemException.class::isInstance)
          .map(ProblemException.class::cast)
          .findFirst()
          .orElseGet(TokenVerifier::notOurs);
    }
  }
}
