package dev.frontdesk.trials.drill;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.trials.trial.StartGrid;
import dev.frontdesk.trials.trial.TrialClinic;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * What the callers ask for, in rounds. In each round, callers in a row want more of a doctor, a
 * room or a group than there is. Each kind of visit has doctors of its own.
 */
final class Wishes {
  private static final int PLAIN_DOCTORS = 10;
  private static final int PLAIN_STARTS_A_ROUND = 3;
  private static final int FIRST_SCAN_DOCTOR = PLAIN_DOCTORS;
  private static final int GROUP_DOCTOR = FIRST_SCAN_DOCTOR + SharedVisitTypes.SCAN_ROOMS + 1;
  private static final int FIRST_SERIES_DOCTOR = GROUP_DOCTOR + 1;
  private static final int A_WEEK = 7 * StartGrid.A_DAY;

  /** How many the clinic must have. */
  static final int DOCTORS = FIRST_SERIES_DOCTOR + 2;

  private final TrialClinic clinic;
  private final SharedVisitTypes types;
  private final StartGrid grid;
  private final Queue<ObjectNode> waiting = new ArrayDeque<>();
  private int round;
  private int patient;

  Wishes(TrialClinic clinic, SharedVisitTypes types, StartGrid grid) {
    this.clinic = clinic;
    this.types = types;
    this.grid = grid;
  }

  /** All that one POST needs to book. */
  synchronized ObjectNode next() {
    if (waiting.isEmpty()) {
      addPlainVisits();
      addScans();
      addSeats();
      addSeries();
      round++;
    }
    return waiting.remove();
  }

  private void addPlainVisits() {
    for (int caller = 0; caller < 2 * PLAIN_STARTS_A_ROUND; caller++) {
      int start = round * PLAIN_STARTS_A_ROUND + caller / 2;
      add(start % PLAIN_DOCTORS, clinic.visitType(), start / PLAIN_DOCTORS);
    }
  }

  /** Every second round begins within the buffer of the round before. */
  private void addScans() {
    for (int doctor = FIRST_SCAN_DOCTOR; doctor < GROUP_DOCTOR; doctor++) {
      add(doctor, types.scan(), round * 3 / 2);
    }
  }

  private void addSeats() {
    for (int caller = 0; caller <= SharedVisitTypes.SEATS; caller++) {
      add(GROUP_DOCTOR, types.lesson(), round);
    }
  }

  /** Two doctors want the gym, one from a week later. Later rounds keep clear of both. */
  private void addSeries() {
    int weeks = SharedVisitTypes.SERIES_VISITS + 1;
    int block = round / A_WEEK % (StartGrid.CELLS / A_WEEK / weeks);
    for (int week = 0; week < 2; week++) {
      add(
              FIRST_SERIES_DOCTOR + week,
              types.therapy(),
              (block * weeks + week) * A_WEEK + round % A_WEEK)
          .put("repeat", SharedVisitTypes.SERIES_VISITS);
    }
  }

  private ObjectNode add(int doctor, String type, int cell) {
    ObjectNode wish =
        clinic
            .answers(clinic.doctors().get(doctor), patient++, grid.start(cell % StartGrid.CELLS))
            .put("visitType", type);
    waiting.add(wish);
    return wish;
  }
}
