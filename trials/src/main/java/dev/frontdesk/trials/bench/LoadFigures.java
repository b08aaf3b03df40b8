package dev.frontdesk.trials.bench;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One load's rate, and the times of its answers. */
record LoadFigures(double perSecond, double p50Millis, double p99Millis) {
  static LoadFigures of(long[] nanos, Duration elapsed) {
    Arrays.sort(nanos);
    return new LoadFigures(
        nanos.length * 1e9 / elapsed.toNanos(),
        nanos[nanos.length / 2] / 1e6,
        nanos[(int) (nanos.length * 0.99)] / 1e6);
  }

  /**
   * Each figure's median, so that one round that met a checkpoint or a neighbour does not count.
   */
  static LoadFigures median(List<LoadFigures> rounds) {
    return new LoadFigures(
        median(rounds, LoadFigures::perSecond),
        median(rounds, LoadFigures::p50Millis),
        median(rounds, LoadFigures::p99Millis));
  }

  private static double median(List<LoadFigures> rounds, ToDoubleFunction<LoadFigures> figure) {
    return rounds.stream().mapToDouble(figure).sorted().toArray()[rounds.size() / 2];
  }
}
