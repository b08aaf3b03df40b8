package dev.frontdesk.identity.guessing;

import java.time.Duration;
import java.time.Instant;

/**
 * A leaky bucket for wrong passwords. One failure is forgiven each interval, so nobody waits longer
 * than that.
 *
 * @param burst how many may be unforgiven at once
 */
record GuessAllowance(int burst, Duration interval) {
  static final GuessAllowance NAME_FROM_ADDRESS = new GuessAllowance(5, Duration.ofSeconds(60));

  /**
   * Per name. It drains faster than one address may fail, so a single attacker cannot lock the
   * account out.
   */
  static final GuessAllowance NAME = new GuessAllowance(20, Duration.ofSeconds(30));

  /** Generous, because a whole clinic may sit behind one address. */
  static final GuessAllowance ADDRESS = new GuessAllowance(100, Duration.ofSeconds(6));

  /** How long until the next guess, given the moment when all earlier ones will be forgiven. */
  Duration pause(Instant forgivenAt, Instant now) {
    Duration pause = Duration.between(now, forgivenAt).minus(interval.multipliedBy(burst - 1L));
    return pause.isNegative() ? Duration.ZERO : pause;
  }
}
