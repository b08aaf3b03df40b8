package dev.frontdesk.kit.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class MinimumBodyRateTest {
  private final MinimumBodyRate pace = new MinimumBodyRate();

  @Test
  void aBodyAtTheMinimumRateMayTakeHours() {
    for (int second = 0; second < 20_000; second += 10) {
      pace.arrived(10 * 1024, Duration.ofSeconds(10));
    }

    assertThat(pace.timeLeft()).isEqualTo(Duration.ofSeconds(20));
  }

  @Test
  void aTrickleRunsOutOfTimeHoweverFastItBegan() {
    pace.arrived(19 << 20, Duration.ofMillis(1));
    for (int second = 0; second < 21; second++) {
      pace.arrived(1, Duration.ofSeconds(1));
    }

    assertThat(pace.timeLeft()).isNegative();
  }

  @Test
  void aPauseCanBeMadeUpFor() {
    pace.arrived(1024, Duration.ofSeconds(16));
    assertThat(pace.timeLeft()).isEqualTo(Duration.ofSeconds(5));

    pace.arrived(16 * 1024, Duration.ofSeconds(1));
    assertThat(pace.lag()).isZero();
  }
}
