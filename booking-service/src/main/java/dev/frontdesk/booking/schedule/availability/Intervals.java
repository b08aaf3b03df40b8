package dev.frontdesk.booking.schedule.availability;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Arithmetic on sets of time. Results are in order, and neither overlap nor touch. */
public final class Intervals {
  private Intervals() {}

  public static List<Interval> union(List<Interval> some, List<Interval> others) {
    List<Interval> joined = new ArrayList<>();
    for (Interval next :
        Stream.concat(some.stream(), others.stream())
            .filter(each -> !each.isEmpty())
            .sorted(Comparator.comparing(Interval::start))
            .toList()) {
      int last = joined.size() - 1;
      if (last < 0 || next.start().isAfter(joined.get(last).end())) {
        joined.add(next);
      } else if (next.end().isAfter(joined.get(last).end())) {
        joined.set(last, new Interval(joined.get(last).start(), next.end()));
      }
    }
    return joined;
  }

  public static List<Interval> minus(List<Interval> some, List<Interval> without) {
    List<Interval> cuts = union(without, List.of());
    List<Interval> left = new ArrayList<>();
    int cut = 0;
    for (Interval whole : union(some, List.of())) {
      Instant from = whole.start();
      while (cut < cuts.size() && cuts.get(cut).start().isBefore(whole.end())) {
        Interval gap = cuts.get(cut);
        left.add(new Interval(from, gap.start()));
        from = gap.end().isAfter(from) ? gap.end() : from;
        if (gap.end().isAfter(whole.end())) {
          break;
        }
        cut++;
      }
      left.add(new Interval(from, whole.end()));
    }
    left.removeIf(Interval::isEmpty);
    return left;
  }
}
