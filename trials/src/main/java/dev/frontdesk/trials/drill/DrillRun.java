package dev.frontdesk.trials.drill;

import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.process.ChildProcess;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.trials.trial.TrialClinics;
import dev.frontdesk.trials.trial.TrialSystem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** One system under load, which is audited after each fault. */
final class DrillRun implements AutoCloseable {

  /** How many right answers show that a service works. */
  private static final int ENOUGH = 10;

  private final TrialSystem trial;
  private final TrialClinics trialClinics;
  private final PromiseAudit audit;
  private final BookingTraffic traffic;

  /** Returns once the load runs. */
  DrillRun(TrialSystem trial, Wishes.Mix mix, BookingTraffic.Pace pace) {
    this.trial = trial;
    this.trialClinics = new TrialClinics(trial);
    Wishes wishes = new Wishes(trial, trialClinics, mix);
    this.audit = new PromiseAudit(trial, mix.shared());
    this.traffic = new BookingTraffic(trial, trialClinics, wishes, pace);
    traffic.start();
    awaitRecovery();
  }

  /** Causes a fault, waits until all is well again, and audits. It prints one line, or throws. */
  void check(String name, Predicate<BookingTraffic.Failure> excused, Runnable fault) {
    int before = traffic.visits();
    long began = System.nanoTime();
    fault.run();
    awaitRecovery();
    long seconds = Duration.ofNanos(System.nanoTime() - began).toSeconds();
    // A new doctor gets free slots only if booking follows scheduling again.
    trialClinics.open(1);
    int booked = traffic.visits() - before;
    List<BookingTraffic.Failure> failures = traffic.takeFailures();
    List<String> findings = new ArrayList<>(traffic.whilePaused(audit::findings));
    failures.stream()
        .filter(excused.negate())
        .findFirst()
        .ifPresent(
            failure ->
                findings.add(
                    "A request to " + failure.service().id() + " failed: " + failure.what()));
    if (!findings.isEmpty()) {
      throw new LaunchException(name + " failed. " + String.join(" ", findings));
    }
    System.out.printf(
        Locale.ROOT,
        "%-16s passed in %3d s: %4d booked, %4d requests failed%n",
        name,
        seconds,
        booked,
        failures.size());
  }

  void awaitRecovery() {
    FaultInjector.await(
        "every process is ready",
        () -> trial.system().processes().stream().allMatch(ChildProcess::isReady));
    Service.MOUNTED.forEach(service -> awaitServed(service, ENOUGH));
  }

  void awaitManyBookings() {
    awaitServed(Service.BOOKING, 10 * ENOUGH);
  }

  /** How many visits have been acknowledged. */
  int visits() {
    return traffic.visits();
  }

  void printCoverage() {
    System.out.println("The audit covered " + audit.coverage() + ".");
  }

  private void awaitServed(Service service, int more) {
    int goal = traffic.served(service) + more;
    FaultInjector.await(service.id() + " answers", () -> traffic.served(service) >= goal);
  }

  @Override
  public void close() {
    traffic.close();
  }
}
