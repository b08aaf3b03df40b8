package dev.frontdesk.launcher.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One process of the system. It can be ended and started again, on the same ports unless another
 * program has taken them.
 */
public final class ChildProcess {
  private static final Duration START_LIMIT = Duration.ofMinutes(5);
  private static final Duration STOP_LIMIT = Duration.ofSeconds(20);
  private static final int MAX_LOST_PORTS = 10;

  /** In the words of PostgreSQL, and of Quarkus. */
  private static final Pattern PORT_TAKEN =
      Pattern.compile("already in use|already bound|seems to be in use");

  private final String name;
  private final Recipe recipe;
  private final Path log;
  private final Path pidFile;
  private @Nullable Process process;
  private long logStart;
  private boolean retired;
  private int lostPorts;

  /**
   * How to run a child. It must stop by itself at the end of its standard input, which is what
   * keeps it from outliving a launcher that was killed.
   */
  public interface Recipe {
    /** Called before every start. */
    ProcessBuilder prepare() throws IOException;

    default boolean isReady() {
      return true;
    }

    /** Whether an address that it was last started with has moved since. */
    default boolean isOutdated() {
      return false;
    }

    /** How much longer than usual it may take to stop. */
    default Duration extraTimeToStop() {
      return Duration.ZERO;
    }

    /** Called when it will never start again. */
    default void releasePorts() {}
  }

  ChildProcess(String name, Recipe recipe, Path log, Path pidFile) {
    this.name = name;
    this.recipe = recipe;
    this.log = log;
    this.pidFile = pidFile;
  }

  public String name() {
    return name;
  }

  public Path log() {
    return log;
  }

  public long pid() {
    return process().pid();
  }

  public synchronized boolean isRunning() {
    return process != null && process.isAlive();
  }

  public boolean isReady() {
    return isRunning() && recipe.isReady();
  }

  /**
   * Whether it must be started again: it has ended, or an address that it was started with has
   * moved.
   */
  public boolean needsStart() {
    return !isRunning() || recipe.isOutdated();
  }

  /** Starts it unless it is running, and waits until it is ready. */
  public void start() {
    spawn();
    await(this::isReady);
  }

  /** Lets it finish its work, and kills it if that takes too long. */
  public void stop() {
    askToStop();
    if (!Wait.until(STOP_LIMIT.plus(recipe.extraTimeToStop()), () -> !isRunning())) {
      kill();
    }
  }

  /** Ends it as {@code kill -9} does. */
  public void kill() {
    if (isRunning()) {
      process().destroyForcibly().onExit().join();
    }
  }

  public void restart() {
    stop();
    start();
  }

  /** Starts it unless it is running, and does not wait. */
  public synchronized void spawn() {
    if (retired) {
      throw new LaunchException("The system is stopping.");
    }
    if (isRunning()) {
      return;
    }
    try {
      ProcessBuilder builder = recipe.prepare();
      OwnerOnlyFiles.open(log).close();
      logStart = Files.size(log);
      // Java cannot set a umask, and whatever a child writes must be private too.
      List<String> command =
          new ArrayList<>(List.of("/bin/sh", "-c", "umask 077; exec \"$@\"", name));
      command.addAll(builder.command());
      process =
          builder
              .command(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
              .start();
      OwnerOnlyFiles.write(pidFile, process.pid() + "\n");
    } catch (IOException e) {
      throw new LaunchException("Cannot start " + name + ": " + e.getMessage(), e);
    }
  }

  /** Runs a child that does one job and ends. */
  public void runToEnd() {
    spawn();
    if (process().onExit().join().exitValue() != 0) {
      throw failure();
    }
  }

  /** Why it is no longer running, in the words of its own log. */
  private synchronized LaunchException failure() {
    return new LaunchException(
        "%s stopped with status %d%s. See %s"
            .formatted(
                name,
                process().exitValue(),
                LogFailureReason.of(log, logStart).map(words -> ": " + words).orElse(""),
                log));
  }

  /**
   * Starts it again if only a port was in its way, and throws if it has ended for another reason.
   */
  void keepStarting() {
    if (isRunning() && recipe.isOutdated()) {
      stop();
      spawn();
    } else if (!isRunning()) {
      if (!mayTryOtherPorts()) {
        throw failure();
      }
      spawn();
    }
  }

  private synchronized boolean mayTryOtherPorts() {
    return LogFailureReason.since(log, logStart).stream().anyMatch(PORT_TAKEN.asPredicate())
        && ++lostPorts <= MAX_LOST_PORTS;
  }

  /** Waits for the condition, but no longer than this child lives. */
  void await(BooleanSupplier condition) {
    BooleanSupplier started =
        () -> {
          keepStarting();
          return condition.getAsBoolean();
        };
    if (!Wait.until(START_LIMIT, started)) {
      throw new LaunchException(
          "%s is not ready after %d minutes. See %s".formatted(name, START_LIMIT.toMinutes(), log));
    }
    synchronized (this) {
      lostPorts = 0;
    }
  }

  /** From now on it cannot be started, so that nothing slips past a shutdown. */
  synchronized void retire() {
    retired = true;
    recipe.releasePorts();
  }

  /** Sends SIGTERM and closes its standard input. */
  synchronized void askToStop() {
    if (process != null) {
      process.destroy();
    }
  }

  private synchronized Process process() {
    if (process == null) {
      throw new IllegalStateException(name + " has not been started");
    }
    return process;
  }
}
