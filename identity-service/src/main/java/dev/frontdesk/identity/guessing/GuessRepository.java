package dev.frontdesk.identity.guessing;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.hibernate.Session;

/** The tables {@code failed_guesses} and {@code known_address}. Their keys are keyed digests. */
@ApplicationScoped
class GuessRepository {

  private static final Duration ADDRESS_KNOWN_FOR = Duration.ofDays(90);

  private final Session session;
  private final Clock clock;

  GuessRepository(Session session, Clock clock) {
    this.session = session;
    this.clock = clock;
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

  Optional<Instant> forgivenAt(String key) {
    return session
        .createNativeQuery("select forgiven_at from failed_guesses where key = :key", Instant.class)
        .setParameter("key", key)
        .uniqueResultOptional();
  }

  void count(String key, GuessAllowance allowance) {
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

  boolean isKnown(String pairKey) {
    return session
        .createNativeQuery(
            "select exists (select from known_address where key = :key)", Boolean.class)
        .setParameter("key", pairKey)
        .getSingleResult();
  }

  void remember(String pairKey) {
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
