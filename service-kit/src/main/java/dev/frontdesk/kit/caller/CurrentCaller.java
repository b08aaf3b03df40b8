package dev.frontdesk.kit.caller;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.kit.ExceptionCauses;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.smallrye.jwt.runtime.auth.JsonWebTokenCredential;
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
  private final IdentityProviderManager security;
  private final RoutingContext context;
  private @Nullable Caller caller;

  CurrentCaller(IdentityProviderManager security, RoutingContext context) {
    this.security = security;
    this.context = context;
  }

  /** Anonymous without a token, and a 401 with a bad one. May block, to fetch a new key. */
  public Caller get() {
    if (caller == null) {
      String authorization = context.request().getHeader(HttpHeaders.AUTHORIZATION);
      caller =
          authorization == null
              ? Caller.ANONYMOUS
              : authenticate(TokenVerifier.tokenIn(authorization));
    }
    return caller;
  }

  /** Takes the sender for this caller for the rest of the request, whatever token it sent. */
  public void set(Caller other) {
    caller = other;
  }

  /**
   * Gives the same identity as an injected {@code SecurityIdentity}, and leaves out the long
   * reactive chain by which Quarkus would first find the token.
   */
  private Caller authenticate(String token) {
    try {
      return security
          .authenticateBlocking(new TokenAuthenticationRequest(new JsonWebTokenCredential(token)))
          .getPrincipal(CallerPrincipal.class)
          .caller();
    } catch (AuthenticationFailedException e) {
      throw ExceptionCauses.of(e).stream()
          .filter(ProblemException.class::isInstance)
          .map(ProblemException.class::cast)
          .findFirst()
          .orElseGet(TokenVerifier::notOurs);
    }
  }
}
