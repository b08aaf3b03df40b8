package dev.frontdesk.identity.signing;

import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.caller.CallerClaims;
import dev.frontdesk.kit.store.Ids;
import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.build.Jwt;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.jose4j.jwk.RsaJsonWebKey;

/** Issues RFC 9068 access tokens. None is stored, so none can be recalled before it expires. */
@Singleton
public final class AccessTokens {
  public static final Duration LIFE = Duration.ofMinutes(10);

  private final KeyRing keys;
  private final Clock clock;
  private final Ids ids;
  private final String issuer;

  AccessTokens(KeyRing keys, Clock clock, Ids ids, KitConfig config) {
    this.keys = keys;
    this.clock = clock;
    this.ids = ids;
    this.issuer = config.origin();
  }

  public String issue(Map<String, Object> claims, String clientId) {
    Instant now = clock.instant();
    RsaJsonWebKey key = keys.signer();
    return Jwt.claims(claims)
        .issuer(issuer)
        .audience(CallerClaims.AUDIENCE)
        .issuedAt(now)
        .expiresAt(now.plus(LIFE))
        .claim("jti", ids.next().toString())
        .claim("client_id", clientId)
        .jws()
        .algorithm(SignatureAlgorithm.RS256)
        .keyId(key.getKeyId())
        .header("typ", CallerClaims.TOKEN_TYPE)
        .sign(key.getPrivateKey());
  }
}
