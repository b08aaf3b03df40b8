package dev.frontdesk.identity.guessing;

import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.seal.Seal;
import dev.frontdesk.kit.store.AdvisoryLocks;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hibernate.Session;

/**
 * Counts wrong passwords by name and by address. A name without an account is treated like any
 * other.
 */
@ApplicationScoped
public class PasswordThrottle {
  private static final Duration ADDRESS_KNOWN_FOR = Duration.ofDays(90);

  private final Session session;
  private final AdvisoryLocks locks;
  private final Clock clock;
  private final ClientAddress address;

  /**
   * People type passwords into the name field, so neither names nor addresses are stored as they
   * are.
   */
  private final Seal seal;

  PasswordThrottle(
      Session session, AdvisoryLocks locks, Clock clock, ClientAddress address, KitConfig config) {
    this.session = session;
    this.locks = locks;
    this.clock = clock;
    this.address = address;
    this.seal = new Seal(config.secret(), "guessing");
  }

  /**
   * Runs the check unless there have been too many failures. The caller's transaction must commit
   * for a failure to count.
   */
  @Transactional
  public <T> PasswordAttempt<T> attempt(String name, Supplier<Optional<T>> check) {
    String nameKey = seal.digest("name " + name);
    String pairKey = seal.digest("pair " + address.get() + " " + name);
    // One guess at a time for a name, so that a burst cannot get ahead of the count.
    locks.take(nameKey);

    Map<String, GuessAllowance> allowances = new LinkedHashMap<>();
    allowances.put(pairKey, GuessAllowance.NAME_FROM_ADDRESS);
    // Strangers at many addresses cannot shut the owner out of a place where the owner has signed
    // in.
    if (!isKnown(pairKey)) {
      allowances.put(nameKey, GuessAllowance.NAME);
    }
    allowances.put(seal.digest("address " + address.get()), GuessAllowance.ADDRESS);

    Duration pause = pause(allowances);
    if (!pause.isZero()) {
      return new PasswordAttempt.TooSoon<>(pause.minusMillis(1).toSeconds() + 1);
    }
    Optional<T> proof = check.get();
    if (proof.isEmpty()) {
      allowances.forEach(this::count);
      return new PasswordAttempt.Wrong<>();
    }
    remember(pairKey);
    return new PasswordAttempt.Right<>(proof.get());
  }

  @Scheduled(every = "1h", delayed = "1m")
  @Transactional
  void forget() {
    session
        .createNativeMutationQuery("delete from failed_guesses where forgiven_at < :now")
        .setParameter("now", clock.instant())
        .executeUpdate();
    session
        .createNativeMutationQuery("delete from known_address where last_seen < :since")
        .setParameter("since", clock.instant().minus(ADDRESS_KNOWN_FOR))
        .executeUpdate();
  }

  private Duration pause(Map<String, GuessAllowance> allowances) {
    Instant now = clock.instant();
    return allowances.entrySet().stream()
        .map(each -> each.getValue().pause(forgivenAt(each.getKey()).orElse(now), now))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  private Optional<Instant> forgivenAt(String key) {
    return session
        .createNativeQuery("select forgiven_at from failed_guesses where key = :key", Instant.class)
        .setParameter("key", key)
        .uniqueResultOptional();
  }

  private void count(String key, GuessAllowance allowance) {
    session
        .createNativeMutationQuery(
            """
            insert into failed_guesses as old (key, forgiven_at) values (:key, :first)
            on conflict (key) do update
            set forgiven_at = greatest(excluded.forgiven_at, old.forgiven_at + :seconds * interval '1 second')
            """)
        .setParameter("key", key)
        .setParameter("first", clock.instant().plus(allowance.interval()))
        .setParameter("seconds", allowance.interval().toSeconds())
        .executeUpdate();
  }

  private boolean isKnown(String pairKey) {
    return session
        .createNativeQuery(
            "select exists (select from known_address where key = :key)", Boolean.class)
        .setParameter("key", pairKey)
        .getSingleResult();
  }

  private void remember(String pairKey) {
    session
        .createNativeMutationQuery(
            """
            insert into known_address (key, last_seen) values (:key, :now)
            on conflict (key) do update set last_seen = excluded.last_seen
            """)
        .setParameter("key", pairKey)
        .setParameter("now", clock.instant())
        .executeUpdate();
  }
}
