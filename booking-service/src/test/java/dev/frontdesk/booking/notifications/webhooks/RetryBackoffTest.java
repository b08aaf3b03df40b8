package dev.frontdesk.booking.notifications.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RetryBackoffTest {
  private static final Instant START = Instant.parse("2027-01-11T08:00:00Z");
  private static final Instant END = START.plus(RetryBackoff.RETRIED_FOR);

  @Test
  void pausesGrowAndTheLastAttemptIsAfterThreeDays() {
    Random random = new Random(1);
    List<Instant> times = new ArrayList<>();
    for (Optional<Instant> next = Optional.of(START);
        next.isPresent();
        next = RetryBackoff.after(times.size(), next.get(), END, random)) {
      times.add(next.get());
    }

    assertThat(
            IntStream.range(0, 8)
                .mapToObj(index -> Duration.between(times.get(index), times.get(index + 1)))
                .toList())
        .isSorted();
    assertThat(times).hasSizeBetween(20, 32).endsWith(Instant.parse("2027-01-14T08:00:00Z"));
  }

  @Test
  void failuresOfOneMomentDoNotComeBackTogether() {
    Random random = new Random(1);

    assertThat(
            Stream.generate(() -> RetryBackoff.after(1, START, END, random).orElseThrow())
                .limit(20)
                .distinct())
        .hasSizeGreaterThan(10)
        .allSatisfy(next -> assertThat(next).isBetween(START.plusSeconds(4), START.plusSeconds(6)));
  }
}
