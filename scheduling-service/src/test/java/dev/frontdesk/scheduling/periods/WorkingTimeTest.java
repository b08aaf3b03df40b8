package dev.frontdesk.scheduling.periods;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkingTimeTest {
  @Test
  void overlappingPeriodsAndOverlappingTimeOffCountOnce() {
    WorkingTime time =
        new WorkingTime(
            List.of(hours(0, 6), hours(4, 10), hours(20, 26)),
            List.of(hours(1, 3), hours(2, 5), hours(9, 21)));

    assertThat(time.minutesBetween(hour(0), hour(24))).isEqualTo((1 + 4 + 3) * 60);
    assertThat(time.minutesBetween(hour(24), hour(48))).isEqualTo(2 * 60);
  }

  private static WorkingPeriod hours(int start, int end) {
    return new WorkingPeriod(hour(start), hour(end));
  }

  private static Instant hour(int number) {
    return Instant.EPOCH.plus(Duration.ofHours(number));
  }
}
