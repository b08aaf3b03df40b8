package dev.frontdesk.kit.caller;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.jwt.auth.principal.DefaultJWTCallerPrincipal;
import io.smallrye.jwt.auth.principal.JWTCallerPrincipal;
import java.util.Base64;
import java.util.Collection;
import java.util.Set;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jspecify.annotations.Nullable;

/**
 * A verified access token as Quarkus Security holds it. Its claims are parsed only if someone asks
 * for one, since the {@link Caller} already has what Frontdesk needs.
 */
final class CallerPrincipal extends JWTCallerPrincipal {
  private final String token;
  private final Caller caller;

  CallerPrincipal(String token, Caller caller) {
    super(token, CallerClaims.TOKEN_TYPE);
    this.token = token;
    this.caller = caller;
  }

  Caller caller() {
    return caller;
  }

  @Override
  public String getName() {
    return caller.subject();
  }

  /** None, because a role holds only at one clinic. Ask the caller. */
  @Override
  public Set<String> getGroups() {
    return Set.of();
  }

  @Override
  protected Collection<String> doGetClaimNames() {
    return parsed().getClaimNames();
  }

  @Override
  protected @Nullable Object getClaimValue(String name) {
    return parsed().getClaim(name);
  }

  private JWTCallerPrincipal parsed() {
    try {
      String claims = new String(Base64.getUrlDecoder().decode(token.split("\\.", -1)[1]), UTF_8);
      return new DefaultJWTCallerPrincipal(token, CallerClaims.TOKEN_TYPE, JwtClaims.parse(claims));
    } catch (InvalidJwtException e) {
      throw new IllegalStateException("A verified token has claims that cannot be read", e);
    }
  }
}
