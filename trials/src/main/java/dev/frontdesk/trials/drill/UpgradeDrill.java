package dev.frontdesk.trials.drill;

import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.cli.Commands;
import dev.frontdesk.trials.trial.TrialSystem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Replaces an earlier release's replicas by this one's, one at a time, and then goes back. No
 * request may fail.
 */
final class UpgradeDrill {

  /** Release 0.1 needs it to start on a later schema. */
  private static final String GOING_BACK = "-Dquarkus.flyway.ignore-future-migrations=true";

  private UpgradeDrill() {}

  static void run(Path earlier, Map<Service, Integer> replicas, Consumer<String> say) {
    TrialSystem.use(
        earlier,
        settings -> {
          replicas.forEach(settings::replicas);
          settings.variable("FRONTDESK_JAVA_OPTIONS", GOING_BACK);
        },
        say,
        trial -> {
          List<Replica> all =
              Stream.of(Service.values())
                  .map(trial.system()::replicas)
                  .flatMap(List::stream)
                  .collect(Collectors.toCollection(ArrayList::new));
          try (FaultInjector faults = new FaultInjector(trial.system());
              DrillRun run = new DrillRun(trial, Wishes.Mix.PLAIN, BookingTraffic.Pace.STEADY)) {
            run.check(
                "upgrade", failure -> false, () -> replace(all, Commands.home(), faults, run));
            Collections.reverse(all);
            run.check("going-back", failure -> false, () -> replace(all, earlier, faults, run));
            run.printCoverage();
          }
        });
  }

  private static void replace(
      List<Replica> replicas, Path home, FaultInjector faults, DrillRun run) {
    for (Replica replica : replicas) {
      replica.runFrom(home);
      faults.restart(replica);
      run.awaitManyBookings();
    }
  }
}
