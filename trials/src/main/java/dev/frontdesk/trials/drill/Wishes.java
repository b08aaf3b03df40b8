package dev.frontdesk.trials.drill;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.trials.trial.BulkRecords;
import dev.frontdesk.trials.trial.StartGrid;
import dev.frontdesk.trials.trial.TrialClinic;
import dev.frontdesk.trials.trial.TrialClinics;
import dev.frontdesk.trials.trial.TrialSystem;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the callers ask for, in rounds, each at the next clinic. In each round, callers in a row
 * want more of a doctor, a room or a group than there is. Each kind of visit has doctors of its
 * own.
 */
final class Wishes {

  private static final int PLAIN_DOCTORS = 10;
  private static final int CONTESTED_STARTS_A_ROUND = 3;
  private static final int FIRST_SCAN_DOCTOR = PLAIN_DOCTORS;
  private static final int GROUP_DOCTOR = FIRST_SCAN_DOCTOR + SharedVisitTypes.SCAN_ROOMS + 1;
  private static final int FIRST_SERIES_DOCTOR = GROUP_DOCTOR + 1;
  private static final int DOCTORS = FIRST_SERIES_DOCTOR + 2;
  private static final int A_WEEK = 7 * StartGrid.A_DAY;

  private final Mix mix;
  private final StartGrid grid;
  private final List<Site> sites;
  private final Queue<Wish> waiting = new ArrayDeque<>();
  private int rounds;
  private int patient;

  /**
   * Which visits are asked for.
   *
   * @param shared whether there are rooms, groups and series, which release 0.1 lacks
   * @param uncontested how many more plain visits a round has, which only one caller wants
   */
  record Mix(int clinics, boolean shared, int uncontested) {
    static final Mix USUAL = new Mix(1, true, 0);
    static final Mix PLAIN = new Mix(1, false, 0);
  }

  /** All that one POST needs to book. */
  record Wish(TrialClinic clinic, ObjectNode answers) {}

  private record Site(TrialClinic clinic, @Nullable SharedVisitTypes types) {}

  /** Opens the clinics. */
  Wishes(TrialSystem trial, TrialClinics trialClinics, Mix mix) {
    this.mix = mix;
    this.grid = trialClinics.grid();
    this.sites =
        Stream.generate(() -> trialClinics.open(DOCTORS))
            .limit(mix.clinics())
            .map(
                clinic ->
                    new Site(
                        clinic, mix.shared() ? SharedVisitTypes.add(trialClinics, clinic) : null))
            .toList();
    clinics().forEach(clinic -> BulkRecords.addPatients(trial, clinic));
  }

  List<TrialClinic> clinics() {
    return sites.stream().map(Site::clinic).toList();
  }

  synchronized Wish next() {
    if (waiting.isEmpty()) {
      Site site = sites.get(rounds % sites.size());
      int round = rounds++ / sites.size();
      addPlainVisits(site.clinic(), round);
      if (site.types() != null) {
        addScans(site.clinic(), site.types().scan(), round);
        addSeats(site.clinic(), site.types().lesson(), round);
        addSeries(site.clinic(), site.types().therapy(), round);
      }
    }
    return waiting.remove();
  }

  private void addPlainVisits(TrialClinic clinic, int round) {
    int starts = CONTESTED_STARTS_A_ROUND + mix.uncontested();
    for (int number = 0; number < starts; number++) {
      int start = round * starts + number;
      for (int caller = 0; caller < (number < CONTESTED_STARTS_A_ROUND ? 2 : 1); caller++) {
        add(clinic, start % PLAIN_DOCTORS, clinic.visitType(), start / PLAIN_DOCTORS);
      }
    }
  }

  /** Every second round begins within the buffer of the round before. */
  private void addScans(TrialClinic clinic, String type, int round) {
    for (int doctor = FIRST_SCAN_DOCTOR; doctor < GROUP_DOCTOR; doctor++) {
      add(clinic, doctor, type, round * 3 / 2);
    }
  }

  private void addSeats(TrialClinic clinic, String type, int round) {
    for (int caller = 0; caller <= SharedVisitTypes.SEATS; caller++) {
      add(clinic, GROUP_DOCTOR, type, round);
    }
  }

  /** Two doctors want the gym, one from a week later. Later rounds keep clear of both. */
  private void addSeries(TrialClinic clinic, String type, int round) {
    int weeks = SharedVisitTypes.SERIES_VISITS + 1;
    int block = round / A_WEEK % (StartGrid.CELLS / A_WEEK / weeks);
    for (int week = 0; week < 2; week++) {
      add(
              clinic,
              FIRST_SERIES_DOCTOR + week,
              type,
              (block * weeks + week) * A_WEEK + round % A_WEEK)
          .put("repeat", SharedVisitTypes.SERIES_VISITS);
    }
  }

  private ObjectNode add(TrialClinic clinic, int doctor, String type, int cell) {
    ObjectNode answers =
        clinic
            .answers(clinic.doctors().get(doctor), patient++, grid.start(cell % StartGrid.CELLS))
            .put("visitType", type);
    waiting.add(new Wish(clinic, answers));
    return answers;
  }
}
