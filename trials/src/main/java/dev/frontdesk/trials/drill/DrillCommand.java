package dev.frontdesk.trials.drill;

import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.cli.Commands;
import dev.frontdesk.trials.trial.TrialSystem;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "drill",
    sortOptions = false,
    description =
        "Kill and restart the processes of a system of its own under booking load, and check that"
            + " nothing is lost.")
public final class DrillCommand implements Runnable {

  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  CommandSpec command;

  @Option(names = "--short", description = "Fewer drills, and two replicas of booking alone.")
  boolean brief;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "DRILL",
      description = "Run only these: ${COMPLETION-CANDIDATES}.")
  Set<Drill> only = EnumSet.noneOf(Drill.class);

  @Option(
      names = "--upgrade-from",
      paramLabel = "DIR",
      description =
          "Upgrade from the release that is unpacked or built in this folder, and go back.")
  @Nullable Path earlier;

  @Option(
      names = "--million",
      description = "Book a million visits while processes are killed at random.")
  boolean million;

  @Override
  public void run() {
    if (Stream.of(million, earlier != null, brief || !only.isEmpty()).filter(given -> given).count()
        > 1) {
      throw new ParameterException(
          command.commandLine(), "--million and --upgrade-from take no other option");
    }
    Consumer<String> say = System.err::println;
    if (million) {
      MillionDrill.run(say);
    } else if (earlier != null) {
      UpgradeDrill.run(earlier, twoOf(Service.values()), say);
    } else {
      runFaults(say);
    }
    System.out.println(
        "All drills passed. Each acknowledged booking exists, overlaps none and has one event.");
  }

  private void runFaults(Consumer<String> say) {
    Set<Drill> drills =
        EnumSet.copyOf(!only.isEmpty() ? only : brief ? Drill.SHORT : EnumSet.allOf(Drill.class));
    Map<Service, Integer> replicas = brief ? twoOf(Service.BOOKING) : twoOf(Service.values());
    boolean failover = drills.remove(Drill.FAILOVER);
    if (!drills.isEmpty()) {
      TrialSystem.use(
          Commands.home(),
          settings -> replicas.forEach(settings::replicas),
          say,
          trial -> causeAll(trial, drills));
    }
    if (failover) {
      FailoverDrill.run(replicas, say);
    }
  }

  private static void causeAll(TrialSystem trial, Set<Drill> drills) {
    try (FaultInjector faults = new FaultInjector(trial.system());
        DrillRun run = new DrillRun(trial, Wishes.Mix.USUAL, BookingTraffic.Pace.STEADY)) {
      for (Drill drill : drills) {
        run.check(
            drill.toString(), drill::excuses, () -> faults.cause(drill, run::awaitManyBookings));
      }
      run.printCoverage();
    }
  }

  private static Map<Service, Integer> twoOf(Service... services) {
    return Stream.of(services).collect(Collectors.toMap(service -> service, service -> 2));
  }
}
