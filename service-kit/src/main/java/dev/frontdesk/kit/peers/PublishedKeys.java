package dev.frontdesk.kit.peers;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.caller.PublicKeys;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.GatewayHeaders;
import dev.frontdesk.kit.directory.PeerProof;
import io.quarkus.arc.DefaultBean;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.PublicKey;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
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

  /** Shorter than a readiness probe waits. */
  private static final Duration TIMEOUT = Duration.ofSeconds(3);

  private final URI published;
  private final String proof;
  private final Supplier<Directory> directory;
  private final Clock clock;
  private final BoundedHttpClient calls = new BoundedHttpClient(TIMEOUT);
  private volatile Map<String, PublicKey> keys = Map.of();
  private volatile Instant fetchedAt = Instant.MIN;
  private volatile boolean gatewayAnswered;
  private volatile int failures;
  private Instant failedAt = Instant.MIN;

  @Inject
  PublishedKeys(KitConfig config, PeerProof peerProof, DirectoryCache directories, Clock clock) {
    this(URI.create(config.gatewayOrigin()), peerProof.value(), directories::latest, clock);
  }

  PublishedKeys(URI gateway, String proof, Supplier<Directory> directory, Clock clock) {
    this.published = URI.create(gateway + FixedPaths.JWKS);
    this.proof = proof;
    this.directory = directory;
    this.clock = clock;
  }

  /**
   * Ready once it has keys, however old. Also ready without keys while no gateway is up, to avoid a
   * deadlock in Kubernetes: keys come through the gateway, which takes calls only once it has
   * reached every service, and it reaches only ready ones. No request can arrive here until then.
   */
  @Override
  public boolean ready() {
    if (keys.isEmpty()) {
      keepFresh();
    }
    return !keys.isEmpty() || (!gatewayAnswered && !isComplete(directory.get()));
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

  private static boolean isComplete(Directory known) {
    Set<String> heard =
        known.places().values().stream().map(Directory.Place::service).collect(Collectors.toSet());
    return !heard.isEmpty() && heard.containsAll(known.mounts().keySet());
  }

  private void fetchIfOlderThan(Duration age) {
    fetchInTurn(age, failures);
  }

  private synchronized void fetchInTurn(Duration age, int failuresBefore) {
    if (fetchedAt.isAfter(clock.instant().minus(age))) {
      return;
    }
    // Threads that queued behind a failed fetch fail at once, so that they do not each wait for a
    // timeout. A replica without keys skips the pause, because the next fetch may be the first that
    // can succeed.
    if (failures != failuresBefore
        || (!keys.isEmpty() && failedAt.isAfter(clock.instant().minus(PAUSE_BETWEEN_FETCHES)))) {
      throw noKeys();
    }
    Optional<String> set = fetch();
    if (set.isEmpty()) {
      failedAt = clock.instant();
      failures = failuresBefore + 1;
      throw noKeys();
    }
    try {
      keys =
          new JsonWebKeySet(set.get())
              .getJsonWebKeys().stream()
                  .collect(
                      Collectors.toUnmodifiableMap(
                          JsonWebKey::getKeyId, key -> (PublicKey) key.getKey()));
      fetchedAt = clock.instant();
    } catch (JoseException e) {
      throw new IllegalStateException("Identity published keys that cannot be read", e);
    }
  }

  private Optional<String> fetch() {
    try {
      HttpResponse<String> answer =
          calls.send(
              HttpRequest.newBuilder(published).header(GatewayHeaders.PEER, proof),
              HttpResponse.BodyHandlers.ofString());
      gatewayAnswered = true;
      return answer.statusCode() == 200 ? Optional.of(answer.body()) : Optional.empty();
    } catch (IOException e) {
      gatewayAnswered = false;
      return Optional.empty();
    }
  }

  private static ProblemException noKeys() {
    return Problems.SERVICE_UNAVAILABLE.because(Messages.get("kit.published-keys.unavailable"));
  }
}
