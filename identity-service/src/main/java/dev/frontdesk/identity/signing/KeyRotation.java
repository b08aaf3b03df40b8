package dev.frontdesk.identity.signing;

import dev.frontdesk.identity.settings.IdentityConfig;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.seal.Seal;
import dev.frontdesk.kit.store.AdvisoryLocks;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.lang.HashUtil;
import org.jose4j.lang.JoseException;

/**
 * Adds and drops keys. Each is published well before it signs, and stays until its last token has
 * expired.
 */
@ApplicationScoped
class KeyRotation {
  /** Longer than any service takes to fetch the keys again. */
  static final Duration NOTICE = Duration.ofMinutes(5);

  private static final int KEY_BITS = 2048;

  private final AdvisoryLocks locks;
  private final Clock clock;
  private final Duration period;
  private final Seal seal;
  private final SigningKeyRepository stored;

  /** A key that is ready for use. */
  record Key(RsaJsonWebKey pair, Instant signsFrom) {}

  KeyRotation(
      AdvisoryLocks locks,
      Clock clock,
      IdentityConfig config,
      KitConfig kit,
      SigningKeyRepository stored) {
    this.locks = locks;
    this.clock = clock;
    this.period = config.keyRotation();
    this.seal = new Seal(kit.secret(), "signing keys");
    this.stored = stored;
  }

  /** Brings the stored keys up to date and gives them, oldest first. */
  @Transactional(Transactional.TxType.REQUIRES_NEW)
  List<Key> advance() {
    locks.take("signing keys");
    Instant now = clock.instant();
    List<SigningKey> keys = new ArrayList<>(stored.oldestFirst());
    if (keys.isEmpty()) {
      keys.add(generate(now));
    } else if (keys.get(keys.size() - 1).signsFrom().plus(period).isBefore(now)) {
      keys.add(generate(now.plus(NOTICE)));
    }
    while (keys.size() > 1
        && keys.get(1).signsFrom().plus(AccessTokenIssuer.LIFE).plus(NOTICE).isBefore(now)) {
      stored.delete(keys.remove(0));
    }
    return keys.stream().map(this::open).toList();
  }

  private SigningKey generate(Instant signsFrom) {
    try {
      RsaJsonWebKey pair = RsaJwkGenerator.generateJwk(KEY_BITS);
      pair.setKeyId(pair.calculateBase64urlEncodedThumbprint(HashUtil.SHA_256));
      pair.setAlgorithm(AlgorithmIdentifiers.RSA_USING_SHA256);
      pair.setUse("sig");
      SigningKey key =
          new SigningKey(
              pair.getKeyId(),
              seal.encrypt(pair.toJson(JsonWebKey.OutputControlLevel.INCLUDE_PRIVATE)),
              signsFrom);
      stored.persist(key);
      return key;
    } catch (JoseException e) {
      throw new IllegalStateException("Cannot make a signing key", e);
    }
  }

  private Key open(SigningKey key) {
    String json =
        seal.decrypt(key.encryptedJwk())
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "The signing keys were stored with another FRONTDESK_SECRET. Restore that"
                            + " secret, or empty the table signing_key to start with new keys."));
    try {
      return new Key((RsaJsonWebKey) JsonWebKey.Factory.newJwk(json), key.signsFrom());
    } catch (JoseException e) {
      throw new IllegalStateException("The signing key " + key.id() + " cannot be read", e);
    }
  }
}
