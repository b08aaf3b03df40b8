package dev.frontdesk.gateway.ratelimit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class RateWindowsTest {
  private static final Instant START = Instant.parse("2027-01-05T10:00:00Z");

  private final RateWindows windows = new RateWindows(100);

  @Test
  void whoeverWaitsAsLongAsToldStartsAfresh() {
    windows.count("a", START);
    Instant later = START.plusMillis(58_500);

    RateWindows.Window window = windows.count("a", later);

    assertThat(window.used()).isEqualTo(2);
    assertThat(window.secondsLeft(later)).isEqualTo(2);
    assertThat(windows.count("a", later.plusSeconds(2)).used()).isEqualTo(1);
  }

  @Test
  void manySendersNeitherFillTheMemoryNorFreeOneWhoLoops() {
    for (int other = 0; other < 5000; other++) {
      windows.count("looping", START);
      windows.count("address " + other, START);
    }

    assertThat(windows.size()).isLessThanOrEqualTo(100);
    assertThat(windows.count("looping", START).used()).isEqualTo(5001);
  }
}
