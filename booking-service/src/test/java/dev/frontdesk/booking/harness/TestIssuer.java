package dev.frontdesk.booking.harness;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.CallerClaims;
import dev.frontdesk.kit.caller.PublicKeys;
import jakarta.inject.Singleton;
import java.security.PublicKey;
import java.time.Instant;
import java.util.Optional;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** Stands in for identity: signs real tokens, which the service verifies as it would any. */
@Singleton
public class TestIssuer implements PublicKeys {
  private static final String KEY_ID = "test";

  private final RsaJsonWebKey key;

  TestIssuer() throws JoseException {
    key = RsaJwkGenerator.generateJwk(2048);
  }

  @Override
  public Optional<PublicKey> find(String keyId) {
    return keyId.equals(KEY_ID) ? Optional.of(key.getPublicKey()) : Optional.empty();
  }

  /** A token that outlasts any move of the clock. */
  String token(Caller caller) {
    ObjectNode claims =
        CallerClaims.write(caller)
            .put("iss", User.ORIGIN)
            .put("aud", CallerClaims.AUDIENCE)
            .put("iat", Instant.parse("2026-01-01T00:00:00Z").getEpochSecond())
            .put("exp", Instant.parse("2060-01-01T00:00:00Z").getEpochSecond());
    JsonWebSignature token = new JsonWebSignature();
    token.setPayload(claims.toString());
    token.setKey(key.getPrivateKey());
    token.setKeyIdHeaderValue(KEY_ID);
    token.setHeader("typ", CallerClaims.TOKEN_TYPE);
    token.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
    try {
      return token.getCompactSerialization();
    } catch (JoseException e) {
      throw new IllegalStateException(e);
    }
  }
}
