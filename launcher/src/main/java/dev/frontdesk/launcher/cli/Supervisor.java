package dev.frontdesk.launcher.cli;

import dev.frontdesk.launcher.process.ChildProcess;
import dev.frontdesk.launcher.process.ChildProcesses;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.Wait;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Starts again whatever dies while the system runs. One that cannot start ends the system. */
public final class Supervisor {
  private static final Duration ROUND = Duration.ofHours(1);

  /** Ctrl-C reaches the children too, and one may be gone before the launcher has heard of it. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  /** PostgreSQL does not start while sessions of the server that died are still ending. */
  private static final int ATTEMPTS = 5;

  private Supervisor() {}

  public static void watch(
      List<ChildProcess> children, BooleanSupplier stopping, Consumer<String> say) {
    int failures = 0;
    while (!stopping.getAsBoolean()) {
      boolean died = Wait.until(ROUND, () -> children.stream().anyMatch(ChildProcess::needsStart));
      if (died && !Wait.until(GRACE, stopping)) {
        try {
          revive(children, say);
          failures = 0;
        } catch (LaunchException e) {
          if (++failures == ATTEMPTS) {
            throw e;
          }
        }
      }
    }
  }

  private static void revive(List<ChildProcess> children, Consumer<String> say) {
    List<ChildProcess> dead = children.stream().filter(ChildProcess::needsStart).toList();
    for (ChildProcess child : dead) {
      if (child.isRunning()) {
        say.accept(child.name() + " must follow PostgreSQL to another port; starting it again.");
        child.stop();
      } else {
        say.accept(child.name() + " has stopped; starting it again. See " + child.log());
      }
      child.spawn();
    }
    ChildProcesses.awaitReady(dead, child -> say.accept("  " + child.name() + " is up"));
  }
}
