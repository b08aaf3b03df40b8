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
    Duration round) {
  static final BenchPlan FULL =
      new BenchPlan(10, 20, 500, Duration.ofSeconds(40), 3, Duration.ofSeconds(4));
  static final BenchPlan SHORT =
      new BenchPlan(1, 2, 100, Duration.ofMillis(200), 1, Duration.ofMillis(300));

  static final int CONNECTIONS = 8;
  static final int RUSH_CONNECTIONS = 200;
  static final int BOOKINGS_BESIDE_SLOTS = 50;
  static final int GROWTH = 10;

  String data(int times) {
    int doctors = times * clinics * doctorsAClinic;
    return String.format(
        Locale.ROOT, "%,d doctors and %,d bookings", doctors, doctors * bookingsADoctor);
  }
}
