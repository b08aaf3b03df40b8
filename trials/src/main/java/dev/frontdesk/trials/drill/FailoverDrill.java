package dev.frontdesk.trials.drill;

import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.cli.Commands;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.trials.trial.TrialSystem;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Kills the primary in the middle of many commits, and promotes the standby. No supervisor runs, so
 * the services must find it by themselves.
 */
final class FailoverDrill {

  private FailoverDrill() {}

  static void run(Map<Service, Integer> replicas, Consumer<String> say) {
    say.accept("Starting a primary and a standby");
    try (ReplicatedPostgres servers = new ReplicatedPostgres()) {
      servers.start();
      TrialSystem.use(
          Commands.home(),
          settings -> {
            replicas.forEach(settings::replicas);
            settings.databaseUrl(servers.url());
          },
          say,
          trial -> {
            try (DrillRun run =
                new DrillRun(trial, Wishes.Mix.USUAL, BookingTraffic.Pace.FLAT_OUT)) {
              run.check(
                  Drill.FAILOVER.toString(),
                  Drill.FAILOVER::excuses,
                  () -> {
                    run.awaitManyBookings();
                    servers.failOver();
                    run.awaitManyBookings();
                  });
              run.printCoverage();
            }
          });
    } catch (IOException e) {
      throw new LaunchException("Cannot set up the servers: " + LaunchException.reason(e), e);
    }
  }
}
