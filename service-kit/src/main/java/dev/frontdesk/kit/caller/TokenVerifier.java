package dev.frontdesk.kit.caller;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.KitConfig;
import io.smallrye.jwt.auth.principal.DefaultJWTTokenParser;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import io.smallrye.jwt.auth.principal.ParseException;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;

/**
 * Checks an access token against identity's keys. Resources get the result from {@link
 * CurrentCaller}. Routes that run before any resource, such as the rate limit, ask here.
 */
@Singleton
public final class TokenVerifier {
  private static final String BEARER = "Bearer ";
  private static final int REMEMBERED_TOKENS = 10_000;

  private final String issuer;
  private final PublicKeys keys;
  private final Clock clock;

  /** A signature is checked once; the expiry is checked on every request. */
  private final Cache<String, Verified> verified =
      Caffeine.newBuilder().maximumSize(REMEMBERED_TOKENS).build();

  private record Verified(Caller caller, Instant expiry) {}

  @Inject
  TokenVerifier(KitConfig config, PublicKeys keys, Clock clock) {
    this(config.origin(), keys, clock);
  }

  TokenVerifier(String issuer, PublicKeys keys, Clock clock) {
    this.issuer = issuer;
    this.keys = keys;
    this.clock = clock;
  }

  /** May block, to fetch a key that it has not seen. */
  public Caller caller(@Nullable String authorization) {
    return authorization == null ? Caller.ANONYMOUS : callerOfToken(tokenIn(authorization));
  }

  /** The token of an Authorization header. Any other scheme than Bearer is refused with a 401. */
  static String tokenIn(String authorization) {
    if (!isBearer(authorization)) {
      throw Problems.UNAUTHENTICATED.because(Messages.get("kit.token-verifier.not-a-bearer-token"));
    }
    return authorization.substring(BEARER.length()).strip();
  }

  Caller callerOfToken(String token) {
    Verified known = verified.getIfPresent(token);
    if (known == null) {
      known = verify(token);
      verified.put(token, known);
    }
    if (!clock.instant().isBefore(known.expiry())) {
      throw Problems.UNAUTHENTICATED.because(Messages.get("kit.token-verifier.expired"));
    }
    return known.caller();
  }

  /** The caller, if this token has been verified before and is still good. Never blocks. */
  public Optional<Caller> remembered(@Nullable String authorization) {
    return Optional.ofNullable(authorization)
        .filter(TokenVerifier::isBearer)
        .map(header -> verified.getIfPresent(tokenIn(header)))
        .filter(known -> clock.instant().isBefore(known.expiry()))
        .map(Verified::caller);
  }

  public static boolean isBearer(@Nullable String authorization) {
    return authorization != null
        && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length());
  }

  private Verified verify(String token) {
    try {
      JsonWebSignature envelope = new JsonWebSignature();
      envelope.setCompactSerialization(token);
      String keyId = envelope.getKeyIdHeaderValue();
      if (keyId == null || !CallerClaims.TOKEN_TYPE.equals(envelope.getHeader("typ"))) {
        throw notOurs();
      }
      JWTAuthContextInfo expected =
          new JWTAuthContextInfo(keys.find(keyId).orElseThrow(TokenVerifier::notOurs), issuer);
      expected.setExpectedAudience(Set.of(CallerClaims.AUDIENCE));
      // The library would read the machine's time; the expiry is judged by the service's clock
      // instead.
      expected.setClockSkew(Integer.MAX_VALUE);
      JsonNode claims =
          Json.parse(
              new DefaultJWTTokenParser().parse(token, expected).getJwtClaims().getRawJson());
      return new Verified(
          CallerClaims.read(claims), Instant.ofEpochSecond(claims.path("exp").asLong()));
    } catch (JoseException
        | ParseException
        | JsonProcessingException
        | ClassCastException
        | IllegalArgumentException e) {
      throw notOurs();
    }
  }

  static ProblemException notOurs() {
    return Problems.UNAUTHENTICATED.because(Messages.get("kit.token-verifier.not-ours"));
  }
}
