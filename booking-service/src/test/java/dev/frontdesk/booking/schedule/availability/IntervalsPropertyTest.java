package dev.frontdesk.booking.schedule.availability;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compares seeded random sets of time with sets of seconds. */
class IntervalsPropertyTest {
  @Test
  void unionAndDifferenceAreThoseOfSets() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      List<Interval> some = intervals(random);
      List<Interval> others = intervals(random);
      BitSet union = seconds(some);
      union.or(seconds(others));
      BitSet difference = seconds(some);
      difference.andNot(seconds(others));

      assertThat(Intervals.union(some, others)).isEqualTo(runs(union));
      assertThat(Intervals.minus(some, others)).isEqualTo(runs(difference));
    }
  }

  private static List<Interval> intervals(Random random) {
    return random
        .ints(random.nextInt(6), 0, 40)
        .mapToObj(start -> between(start, start + random.nextInt(12)))
        .toList();
  }

  private static BitSet seconds(List<Interval> intervals) {
    BitSet set = new BitSet();
    intervals.forEach(
        each -> set.set((int) each.start().getEpochSecond(), (int) each.end().getEpochSecond()));
    return set;
  }

  private static List<Interval> runs(BitSet set) {
    List<Interval> runs = new ArrayList<>();
    for (int start = set.nextSetBit(0);
        start >= 0;
        start = set.nextSetBit(set.nextClearBit(start))) {
      runs.add(between(start, set.nextClearBit(start)));
    }
    return runs;
  }

  private static Interval between(int start, int end) {
    return new Interval(Instant.ofEpochSecond(start), Instant.ofEpochSecond(end));
  }
}
