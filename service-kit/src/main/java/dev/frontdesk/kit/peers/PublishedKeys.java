package dev.frontdesk.kit.peers;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.caller.PublicKeys;
import dev.frontdesk.kit.directory.FixedPaths;
import io.quarkus.arc.DefaultBean;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.security.PublicKey;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.lang.JoseException;

/** Identity's public keys, kept in memory so that tokens are verified while identity is down. */
@Singleton
@DefaultBean
final class PublishedKeys implements PublicKeys {
  private static final Logger LOG = Logger.getLogger(PublishedKeys.class);

  /** Tokens with made-up key ids must not turn into a flood of calls to identity. */
  private static final Duration PAUSE_BETWEEN_FETCHES = Duration.ofSeconds(1);

  private static final Duration MAX_AGE = Duration.ofMinutes(1);

  private final Peers peers;
  private final Clock clock;
  private volatile Map<String, PublicKey> keys = Map.of();
  private volatile Instant fetchedAt = Instant.MIN;
  private Instant failedAt = Instant.MIN;

  PublishedKeys(Peers peers, Clock clock) {
    this.peers = peers;
    this.clock = clock;
  }

  @Override
  public Optional<PublicKey> find(String keyId) {
    if (!keys.containsKey(keyId)) {
      fetchIfOlderThan(PAUSE_BETWEEN_FETCHES);
    }
    return Optional.ofNullable(keys.get(keyId));
  }

  /** Learns keys before the first token needs them, and forgets those that were withdrawn. */
  @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void keepFresh() {
    try {
      fetchIfOlderThan(MAX_AGE);
    } catch (ProblemException e) {
      LOG.debugf("Keeping the known keys: %s", e.getMessage());
    }
  }

  private synchronized void fetchIfOlderThan(Duration age) {
    if (fetchedAt.isAfter(clock.instant().minus(age))) {
      return;
    }
    JsonNode published = fetch();
    try {
      keys =
          new JsonWebKeySet(published.toString())
              .getJsonWebKeys().stream()
                  .collect(
                      Collectors.toUnmodifiableMap(
                          JsonWebKey::getKeyId, key -> (PublicKey) key.getKey()));
      fetchedAt = clock.instant();
    } catch (JoseException e) {
      throw new IllegalStateException("Identity published keys that cannot be read", e);
    }
  }

  /**
   * Those who queued behind a call that failed are refused at once, and do not each wait for a
   * timeout.
   */
  private synchronized JsonNode fetch() {
    if (failedAt.isAfter(clock.instant().minus(PAUSE_BETWEEN_FETCHES))) {
      throw noKeys();
    }
    try {
      return peers.get(FixedPaths.JWKS, null).orElseThrow(PublishedKeys::noKeys);
    } catch (ProblemException e) {
      failedAt = clock.instant();
      throw e;
    }
  }

  private static ProblemException noKeys() {
    return Problems.SERVICE_UNAVAILABLE.because(
        "The keys that verify tokens cannot be fetched just now. Try again in a moment.");
  }
}
