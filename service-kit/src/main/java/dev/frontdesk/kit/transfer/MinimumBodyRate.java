package dev.frontdesk.kit.transfer;

import java.time.Duration;

/**
 * Tracks how far a request body is behind the minimum transfer rate. A fast start earns no credit,
 * so a sender cannot fill memory quickly and then hold it.
 */
final class MinimumBodyRate {
  static final int MIN_BYTES_A_SECOND = 1024;
  static final Duration MAX_LAG = Duration.ofSeconds(20);

  private Duration lag = Duration.ZERO;

  /** These bytes came after the server had waited so long for them. */
  void arrived(int bytes, Duration waited) {
    lag = lag.plus(waited).minus(Duration.ofSeconds(bytes).dividedBy(MIN_BYTES_A_SECOND));
    if (lag.isNegative()) {
      lag = Duration.ZERO;
    }
  }

  Duration lag() {
    return lag;
  }

  /** How long the next bytes may take. */
  Duration timeLeft() {
    return MAX_LAG.minus(lag);
  }
}
