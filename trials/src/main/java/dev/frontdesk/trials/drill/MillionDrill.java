package dev.frontdesk.trials.drill;

import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.cli.Commands;
import dev.frontdesk.launcher.process.Wait;
import dev.frontdesk.trials.trial.TrialSystem;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/**
 * Books a million visits as fast as it can, and meanwhile kills one process after another at
 * random.
 */
final class MillionDrill {

  private static final int VISITS = 1_000_000;

  /** With this mix, a clinic has time for some more than 30,000 visits. */
  private static final Wishes.Mix MIX = new Wishes.Mix(34, true, 30);

  private static final int MOST_SECONDS_BETWEEN_KILLS = 90;

  private MillionDrill() {}

  static void run(Consumer<String> say) {
    TrialSystem.use(
        Commands.home(),
        settings -> settings.replicas(Service.BOOKING, 2),
        say,
        trial -> {
          try (DrillRun run = new DrillRun(trial, MIX, BookingTraffic.Pace.FLAT_OUT);
              FaultInjector faults = new FaultInjector(trial.system())) {
            run.check(
                "million", BookingTraffic.Failure::passing, () -> killUntilDone(faults, run, say));
            run.printCoverage();
          }
        });
  }

  private static void killUntilDone(FaultInjector faults, DrillRun run, Consumer<String> say) {
    while (!Wait.until(untilNextKill(), () -> run.visits() >= VISITS)) {
      int visits = run.visits();
      say.accept(String.format(Locale.ROOT, "%,d booked; killed %s", visits, faults.killAny()));
      run.awaitRecovery();
      FaultInjector.await("more visits are booked", () -> run.visits() > visits);
    }
    say.accept("Auditing");
  }

  private static Duration untilNextKill() {
    return Duration.ofSeconds(ThreadLocalRandom.current().nextInt(MOST_SECONDS_BETWEEN_KILLS));
  }
}
