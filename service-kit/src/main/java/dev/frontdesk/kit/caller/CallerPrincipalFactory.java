package dev.frontdesk.kit.caller;

import dev.frontdesk.hypermedia.ProblemException;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import io.smallrye.jwt.auth.principal.JWTCallerPrincipal;
import io.smallrye.jwt.auth.principal.JWTCallerPrincipalFactory;
import io.smallrye.jwt.auth.principal.ParseException;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Alternative;

/**
 * Has SmallRye JWT check bearer tokens with the {@link TokenVerifier}. That keeps the last known
 * keys while identity is down, and checks each signature only once.
 */
@ApplicationScoped
@Alternative
@Priority(1)
class CallerPrincipalFactory extends JWTCallerPrincipalFactory {
  private final TokenVerifier tokens;

  CallerPrincipalFactory(TokenVerifier tokens) {
    this.tokens = tokens;
  }

  @Override
  public JWTCallerPrincipal parse(String token, JWTAuthContextInfo unused) throws ParseException {
    try {
      return new CallerPrincipal(token.strip(), tokens.callerOfToken(token.strip()));
    } catch (ProblemException refusal) {
      throw new ParseException(refusal.problem().type().code(), refusal);
    }
  }
}
