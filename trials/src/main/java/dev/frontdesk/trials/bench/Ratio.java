package dev.frontdesk.trials.bench;

import dev.frontdesk.hypermedia.fields.Values;

/** What the benchmark judges by, and the target for each. */
enum Ratio {
  BOOKINGS(0.33),
  SLOTS(0.7),
  TOKENS(0.6),
  GATEWAY(0.6),
  GROWTH(1.3),
  RUSH(0.5),
  LOG(0.9),
  DAY(4),
  NEIGHBOUR(2);

  private final double target;

  Ratio(double target) {
    this.target = target;
  }

  boolean isMetBy(double value) {
    return comparesTimes() ? value <= target : value >= target;
  }

  String target() {
    return target + (comparesTimes() ? " or less" : " or more");
  }

  /** The others compare rates. */
  private boolean comparesTimes() {
    return this == GROWTH || this == DAY || this == NEIGHBOUR;
  }

  /** Its key in the report, and its name on the command line. */
  @Override
  public String toString() {
    return Values.word(this);
  }
}
