package dev.frontdesk.identity.guessing;

import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.seal.Seal;
import dev.frontdesk.kit.store.AdvisoryLocks;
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

/**
 * Counts wrong passwords by name and by address. A name without an account is treated like any
 * other.
 */
@ApplicationScoped
public class PasswordThrottle {

  private final AdvisoryLocks locks;
  private final Clock clock;
  private final ClientAddress address;

  /**
   * People type passwords into the name field, so neither names nor addresses are stored as they
   * are.
   */
  private final Seal seal;

  private final GuessRepository guesses;

  PasswordThrottle(
      AdvisoryLocks locks,
      Clock clock,
      ClientAddress address,
      KitConfig config,
      GuessRepository guesses) {
    this.locks = locks;
    this.clock = clock;
    this.address = address;
    this.seal = new Seal(config.secret(), "guessing");
    this.guesses = guesses;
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
    if (!guesses.isKnown(pairKey)) {
      allowances.put(nameKey, GuessAllowance.NAME);
    }
    allowances.put(seal.digest("address " + address.get()), GuessAllowance.ADDRESS);

    Duration pause = pause(allowances);
    if (!pause.isZero()) {
      return new PasswordAttempt.TooSoon<>(pause.minusMillis(1).toSeconds() + 1);
    }
    Optional<T> proof = check.get();
    if (proof.isEmpty()) {
      allowances.forEach(guesses::count);
      return new PasswordAttempt.Wrong<>();
    }
    guesses.remember(pairKey);
    return new PasswordAttempt.Right<>(proof.get());
  }

  private Duration pause(Map<String, GuessAllowance> allowances) {
    Instant now = clock.instant();
    return allowances.entrySet().stream()
        .map(each -> each.getValue().pause(guesses.forgivenAt(each.getKey()).orElse(now), now))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }
}
