package dev.frontdesk.trials.bench;

import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.Wait;
import dev.frontdesk.trials.trial.BulkRecords;
import dev.frontdesk.trials.trial.StartGrid;
import dev.frontdesk.trials.trial.TrialClinic;
import dev.frontdesk.trials.trial.TrialClinics;
import dev.frontdesk.trials.trial.TrialSystem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A clinic that is as much work as one can be. It imports a file of visits, and meanwhile gives one
 * doctor after another evening hours, which its waitlist is waiting for.
 */
final class NeighbourLoad {

  private static final Duration IMPORT_LIMIT = Duration.ofMinutes(15);
  private static final Duration BETWEEN_CHANGES = Duration.ofSeconds(1);

  private final TrialSystem trial;
  private final TrialClinics trialClinics;
  private final BenchPlan.Neighbour size;
  private final TrialClinic clinic;
  private final Path file;

  NeighbourLoad(TrialSystem trial, TrialClinics trialClinics, BenchPlan.Neighbour size) {
    this.trial = trial;
    this.trialClinics = trialClinics;
    this.size = size;
    this.clinic = trialClinics.open(size.doctors());
    this.file = trial.system().dataFolder().resolve("visits.csv");
    BulkRecords.addPatients(trial, clinic);
    fillWaitlist();
    writeFile();
  }

  /** Returns once the import has ended. Throws unless all rows went in and offers were made. */
  void run() {
    Resource task =
        trial
            .operator()
            .home()
            .followWithoutItems("bookings")
            .upload("import", Map.of("clinic", clinic.id()), file);
    long began = System.nanoTime();
    int changes = 0;
    do {
      addEvening(changes++);
    } while (!Wait.until(BETWEEN_CHANGES, () -> hasEnded(task))
        && System.nanoTime() - began < IMPORT_LIMIT.toNanos());
    String added = task.reload().text("added");
    if (!added.equals(Integer.toString(size.visits()))) {
      throw new LaunchException("The import added " + added + " of " + size.visits() + " visits.");
    }
    String offers = "select count(*) from booking where waitlist_entry_id is not null";
    if (!Wait.until(Duration.ofMinutes(1), () -> trial.number(offers) > 0)) {
      throw new LaunchException("The waitlist was offered none of the new hours.");
    }
  }

  private static boolean hasEnded(Resource task) {
    return Set.of("completed", "failed").contains(task.reload().text("status"));
  }

  /** Each doctor gets one weekday's evening before any gets a second. */
  private void addEvening(int change) {
    if (change < size.doctors() * TrialClinics.EVERY_DAY.size()) {
      trialClinics
          .document(clinic.doctors().get(change % size.doctors()))
          .follow("schedule")
          .submit(
              "add-shift",
              Map.of(
                  "days", List.of(TrialClinics.EVERY_DAY.get(change / size.doctors())),
                  "start", StartGrid.CLOSES,
                  "end", StartGrid.CLOSES.plusMinutes(StartGrid.MINUTES)));
    }
  }

  private void fillWaitlist() {
    Resource waitlist = trial.operator().home().follow("waitlist");
    for (int entry = 0; entry < size.waiting(); entry++) {
      TrialClinic.Doctor doctor = clinic.doctors().get(entry % size.doctors());
      waitlist.submit(
          "create",
          Map.of(
              "clinic", clinic.id(),
              "patient", doctor.patient(entry / size.doctors()),
              "doctor", "any",
              "visitType", clinic.visitType(),
              "earliestTime", StartGrid.CLOSES));
    }
  }

  /** By date, as a clinic's old system exports them. */
  private void writeFile() {
    Stream<String> rows =
        IntStream.range(0, size.visits())
            .mapToObj(
                row -> {
                  TrialClinic.Doctor doctor = clinic.doctors().get(row % size.doctors());
                  int cell = row / size.doctors();
                  return String.join(
                      ",", doctor.patient(cell), doctor.id(), trialClinics.grid().start(cell));
                });
    try {
      Files.write(file, Stream.concat(Stream.of("patient,doctor,start"), rows).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
