package dev.frontdesk.identity.signing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.identity.settings.IdentityConfig;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.caller.CallerClaims;
import dev.frontdesk.kit.store.IdGenerator;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** Issues RFC 9068 access tokens. None is stored, so none can be recalled before it expires. */
@Startup
@Singleton
public final class AccessTokenIssuer {
  /** The longest life of a token, on which the retiring of keys and the loss of rights rely. */
  public static final Duration LIFE = Duration.ofMinutes(10);

  private static final Duration SHORTEST_LIFE = Duration.ofSeconds(5);

  private final KeyRing keys;
  private final Clock clock;
  private final IdGenerator ids;
  private final String issuer;
  private final Duration life;

  AccessTokenIssuer(
      KeyRing keys, Clock clock, IdGenerator ids, KitConfig config, IdentityConfig identity) {
    this.life = identity.tokenLife();
    if (life.compareTo(SHORTEST_LIFE) < 0 || life.compareTo(LIFE) > 0) {
      throw new IllegalArgumentException("FRONTDESK_IDENTITY_TOKEN_LIFE must be from 5s to 10m");
    }
    this.keys = keys;
    this.clock = clock;
    this.ids = ids;
    this.issuer = config.origin();
  }

  public Duration life() {
    return life;
  }

  public String issue(ObjectNode claims, String clientId) {
    Instant now = clock.instant();
    RsaJsonWebKey key = keys.signer();
    JsonWebSignature token = new JsonWebSignature();
    token.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
    token.setKeyIdHeaderValue(key.getKeyId());
    token.setHeader("typ", CallerClaims.TOKEN_TYPE);
    token.setKey(key.getPrivateKey());
    token.setPayloadBytes(
        Json.bytes(
            claims
                .deepCopy()
                .put("iss", issuer)
                .put("aud", CallerClaims.AUDIENCE)
                .put("iat", now.getEpochSecond())
                .put("exp", now.plus(life).getEpochSecond())
                .put("jti", ids.next().toString())
                .put("client_id", clientId)));
    try {
      return token.getCompactSerialization();
    } catch (JoseException e) {
      throw new IllegalStateException("Cannot sign a token", e);
    }
  }
}
