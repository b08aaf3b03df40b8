package dev.frontdesk.trials.drill;

import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.process.ChildProcess;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.trials.trial.BulkRecords;
import dev.frontdesk.trials.trial.TrialClinic;
import dev.frontdesk.trials.trial.TrialClinics;
import dev.frontdesk.trials.trial.TrialSystem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "drill",
    sortOptions = false,
    description =
        "Kill and restart the processes of a system of its own under booking load, and check that"
            + " nothing is lost.")
public final class DrillCommand implements Runnable {
  /** How many right answers show that a service works. */
  private static final int ENOUGH = 10;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "DRILL",
      description = "Run only these: ${COMPLETION-CANDIDATES}.")
  Set<Drill> only = EnumSet.noneOf(Drill.class);

  @Option(names = "--short", description = "Fewer drills, and two replicas of booking alone.")
  boolean brief;

  @Override
  public void run() {
    List<Drill> drills =
        Stream.of(Drill.values())
            .filter(
                drill ->
                    only.isEmpty() ? !brief || Drill.SHORT.contains(drill) : only.contains(drill))
            .toList();
    Map<Service, Integer> replicas =
        Stream.of(Service.values())
            .filter(service -> !brief || service == Service.BOOKING)
            .collect(Collectors.toMap(service -> service, service -> 2));
    System.out.println(
        TrialSystem.<String>run(replicas, System.err::println, trial -> runAll(trial, drills)));
  }

  /** Gives the last lines of the report. */
  private static String runAll(TrialSystem trial, List<Drill> drills) {
    TrialClinics trialClinics = new TrialClinics(trial);
    TrialClinic clinic = trialClinics.open(Wishes.DOCTORS);
    BulkRecords.addPatients(trial, clinic);
    Wishes wishes =
        new Wishes(clinic, SharedVisitTypes.add(trialClinics, clinic), trialClinics.grid());
    PromiseAudit audit = new PromiseAudit(trial);
    try (FaultInjector faults = new FaultInjector(trial.system());
        BookingTraffic traffic = new BookingTraffic(trial, trialClinics, clinic, wishes)) {
      traffic.start();
      Service.MOUNTED.forEach(service -> awaitServed(traffic, service, ENOUGH));
      for (Drill drill : drills) {
        int before = traffic.acknowledged().size();
        long began = System.nanoTime();
        faults.cause(drill, () -> awaitServed(traffic, Service.BOOKING, 10 * ENOUGH));
        awaitRecovery(trial, traffic);
        long seconds = Duration.ofNanos(System.nanoTime() - began).toSeconds();
        // A new doctor gets free slots only if booking follows scheduling again.
        trialClinics.open(1);
        Set<String> acknowledged = traffic.acknowledged();
        List<BookingTraffic.Failure> failures = traffic.takeFailures();
        List<String> findings = new ArrayList<>(audit.findings(acknowledged));
        failures.stream()
            .filter(failure -> !drill.excuses(failure))
            .findFirst()
            .ifPresent(
                failure ->
                    findings.add(
                        "A request to " + failure.service().id() + " failed: " + failure.what()));
        if (!findings.isEmpty()) {
          throw new LaunchException(drill + " failed. " + String.join(" ", findings));
        }
        System.out.printf(
            Locale.ROOT,
            "%-16s passed in %3d s: %4d booked, %4d requests failed%n",
            drill,
            seconds,
            acknowledged.size() - before,
            failures.size());
      }
      return "All drills passed. Each of "
          + traffic.acknowledged().size()
          + " acknowledged bookings exists, overlaps none and has one event.\nThe audit covered "
          + audit.coverage()
          + ".";
    }
  }

  private static void awaitRecovery(TrialSystem trial, BookingTraffic traffic) {
    FaultInjector.await(
        "every process is ready",
        () -> trial.system().processes().stream().allMatch(ChildProcess::isReady));
    Service.MOUNTED.forEach(service -> awaitServed(traffic, service, ENOUGH));
  }

  private static void awaitServed(BookingTraffic traffic, Service service, int more) {
    int goal = traffic.served(service) + more;
    FaultInjector.await(service.id() + " answers", () -> traffic.served(service) >= goal);
  }
}
