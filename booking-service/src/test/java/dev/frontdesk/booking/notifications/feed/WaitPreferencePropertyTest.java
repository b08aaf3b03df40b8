package dev.frontdesk.booking.notifications.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class WaitPreferencePropertyTest {
  @Property(seed = "14")
  void anyPreferHeaderWaitsAMinuteAtMost(@ForAll("headers") String prefer) {
    assertThat(WaitPreference.of(prefer)).isBetween(Duration.ZERO, Duration.ofMinutes(1));
  }

  @Provide
  Arbitrary<String> headers() {
    return Arbitraries.of(
            "wait=",
            "WAIT = ",
            "respond-async",
            ",",
            ";",
            "\"",
            "-",
            "7",
            "9".repeat(18),
            "٣",
            " ".repeat(500))
        .list()
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }
}
