package dev.frontdesk.trials.bench;

import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.trials.trial.StartGrid;
import dev.frontdesk.trials.trial.TrialClinic;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * What the benchmark knows of one doctor's time: which starts it has yet to book, and when each
 * booking was acknowledged.
 */
final class DoctorTimeTracker {
  /**
   * Shares no factor with the number of cells, so steps of this size reach each once, on dates far
   * apart.
   */
  private static final int STEP = 1217;

  private final TrialClinic clinic;
  private final TrialClinic.Doctor doctor;
  private final AtomicIntegerArray bookedAs = new AtomicIntegerArray(StartGrid.CELLS);
  private final int loaded;
  private int tried;
  private volatile int acknowledged;

  DoctorTimeTracker(TrialClinic clinic, TrialClinic.Doctor doctor, int loaded) {
    this.clinic = clinic;
    this.doctor = doctor;
    this.loaded = loaded;
  }

  TrialClinic clinic() {
    return clinic;
  }

  TrialClinic.Doctor doctor() {
    return doctor;
  }

  /** A start that nobody has asked for. */
  synchronized int nextFree() {
    while (tried < StartGrid.CELLS) {
      int cell = Math.floorMod((long) tried++ * STEP + doctor.id().hashCode(), StartGrid.CELLS);
      if (!wasLoaded(cell)) {
        return cell;
      }
    }
    throw new LaunchException("The benchmark has booked all of a doctor's time.");
  }

  synchronized void acknowledge(int cell) {
    int number = acknowledged + 1;
    bookedAs.set(cell, number);
    acknowledged = number;
  }

  /** How many bookings have been acknowledged so far. */
  int acknowledged() {
    return acknowledged;
  }

  /** Whether the start was already booked when {@link #acknowledged} returned this count. */
  boolean wasTaken(int cell, int acknowledgedThen) {
    int number = bookedAs.get(cell);
    return wasLoaded(cell) || (number != 0 && number <= acknowledgedThen);
  }

  private boolean wasLoaded(int cell) {
    return cell % BenchPlan.STRIDE == 0 && cell / BenchPlan.STRIDE < loaded;
  }
}
