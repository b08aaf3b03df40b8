package dev.frontdesk.identity.signing;

import dev.frontdesk.kit.caller.PublicKeys;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.PublicKey;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;

/**
 * This replica's copy of the keys, so that neither signing nor verifying waits for the database.
 */
@Singleton
final class KeyRing implements PublicKeys {
  private final KeyRotation rotation;
  private final Clock clock;
  private volatile List<KeyRotation.Key> keys = List.of();

  KeyRing(KeyRotation rotation, Clock clock) {
    this.rotation = rotation;
    this.clock = clock;
  }

  void load(@Observes StartupEvent start) {
    reload();
  }

  @Scheduled(
      every = "30s",
      delayed = "30s",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  synchronized void reload() {
    keys = rotation.advance();
  }

  /** The newest key whose time has come. */
  RsaJsonWebKey signer() {
    List<KeyRotation.Key> all = keys;
    Instant now = clock.instant();
    return all.stream()
        .filter(key -> !key.signsFrom().isAfter(now))
        .reduce((older, newer) -> newer)
        .orElse(all.get(0))
        .pair();
  }

  @Override
  public Optional<PublicKey> find(String keyId) {
    return keys.stream()
        .map(KeyRotation.Key::pair)
        .filter(pair -> pair.getKeyId().equals(keyId))
        .findFirst()
        .map(RsaJsonWebKey::getPublicKey);
  }

  String published() {
    return new JsonWebKeySet(keys.stream().map(KeyRotation.Key::pair).toList())
        .toJson(JsonWebKey.OutputControlLevel.PUBLIC_ONLY);
  }
}
