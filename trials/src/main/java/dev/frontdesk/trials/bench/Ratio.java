package dev.frontdesk.trials.bench;

import dev.frontdesk.hypermedia.fields.Values;

/** What the benchmark judges by, and the target for each. */
enum Ratio {
  BOOKINGS(0.33),
  SLOTS(1.0),
  TOKENS(0.6),
  GATEWAY(0.6),
  GROWTH(1.3),
  RUSH(0.5),
  LOG(0.9);

  private final double target;

  Ratio(double target) {
    this.target = target;
  }

  boolean isMetBy(double value) {
    return this == GROWTH ? value <= target : value >= target;
  }

  String target() {
    return target + (this == GROWTH ? " or less" : " or more");
  }

  /** Its key in the report, and its name on the command line. */
  @Override
  public String toString() {
    return Values.word(this);
  }
}
