package dev.frontdesk.trials.bench;

import java.time.Duration;
import java.util.Locale;

/**
 * How much data a run has, and how long it takes.
 *
 * @param warmUp for each kind of request, since the compilers share the cores too
 */
record BenchPlan(
    int clinics,
    int doctorsAClinic,
    int bookingsADoctor,
    Duration warmUp,
    int rounds,
    Duration round,
    Neighbour neighbour) {

  /** The clinic that imports visits, and how many of its patients are on the waitlist. */
  record Neighbour(int doctors, int visits, int waiting) {}

  static final BenchPlan FULL =
      new BenchPlan(
          10,
          20,
          500,
          Duration.ofSeconds(40),
          3,
          Duration.ofSeconds(4),
          new Neighbour(40, 100_000, 300));
  static final BenchPlan SHORT =
      new BenchPlan(
          1, 2, 100, Duration.ofMillis(200), 1, Duration.ofMillis(300), new Neighbour(2, 200, 4));

  static final int CONNECTIONS = 8;
  static final int RUSH_CONNECTIONS = 200;
  static final int BOOKINGS_BESIDE_SLOTS = 50;
  static final int BOOKINGS_BESIDE_NEIGHBOUR = 100;
  static final int GROWTH = 10;

  /** Every so many starts, one is booked before the run. */
  static final int STRIDE = 7;

  String data(int times) {
    int doctors = times * clinics * doctorsAClinic;
    return String.format(
        Locale.ROOT, "%,d doctors and %,d bookings", doctors, doctors * bookingsADoctor);
  }
}
