package dev.frontdesk.trials.drill;

import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.RunningSystem;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.cli.Supervisor;
import dev.frontdesk.launcher.process.ChildProcess;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.Wait;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Causes the faults. What it kills is started again by the supervisor of {@code frontdesk up}, and
 * nothing else is done for it.
 */
final class FaultInjector implements AutoCloseable {
  private static final Duration LIMIT = Duration.ofMinutes(3);

  private final RunningSystem system;
  private final List<ChildProcess> supervised;
  private volatile boolean ended;

  FaultInjector(RunningSystem system) {
    this.system = system;
    this.supervised = new CopyOnWriteArrayList<>(system.processes());
    Thread supervisor = new Thread(this::supervise, "supervisor");
    supervisor.setDaemon(true);
    supervisor.start();
  }

  /** Causes the fault. While a service is kept down, it runs the check. */
  void cause(Drill drill, Runnable whileDown) {
    switch (drill) {
      case KILL_IDENTITY -> kill(processes(Service.IDENTITY));
      case KILL_SCHEDULING -> kill(processes(Service.SCHEDULING));
      case KILL_BOOKING -> kill(processes(Service.BOOKING));
      case KILL_GATEWAY -> kill(processes(Service.GATEWAY));
      case KILL_POSTGRES -> kill(system.postgres().stream().toList());
      case KILL_EVERYTHING -> kill(system.processes());
      case ROLLING_RESTART ->
          Stream.of(Service.values())
              .map(system::replicas)
              .filter(all -> all.size() > 1)
              .flatMap(List::stream)
              .forEach(this::restart);
      case SCHEDULING_DOWN -> keepDown(Service.SCHEDULING, whileDown);
      case IDENTITY_DOWN -> keepDown(Service.IDENTITY, whileDown);
      case FAILOVER -> throw new IllegalArgumentException("This system has no standby");
    }
  }

  /** Kills one process, and gives its name. */
  String killAny() {
    ChildProcess victim = supervised.get(ThreadLocalRandom.current().nextInt(supervised.size()));
    kill(List.of(victim));
    return victim.name();
  }

  static void await(String what, BooleanSupplier condition) {
    if (!Wait.until(LIMIT, condition)) {
      throw new LaunchException(
          "After " + LIMIT.toMinutes() + " minutes, still waiting until " + what + ".");
    }
  }

  /** PostgreSQL's sessions are processes too. Left alive, they would end in good order. */
  static void kill(List<ChildProcess> children) {
    List<ProcessHandle> sessions =
        children.stream()
            .flatMap(child -> ProcessHandle.of(child.pid()).stream())
            .flatMap(ProcessHandle::children)
            .toList();
    children.forEach(ChildProcess::kill);
    sessions.forEach(ProcessHandle::destroyForcibly);
  }

  private void keepDown(Service service, Runnable check) {
    supervised.removeAll(processes(service));
    kill(processes(service));
    check.run();
    supervised.addAll(processes(service));
  }

  /** As a Deployment does, it goes on to the next replica only once this one is back in use. */
  void restart(Replica replica) {
    supervised.remove(replica.process());
    replica.process().restart();
    supervised.add(replica.process());
    await(
        replica.process().name() + " gets requests again",
        () -> replica.metrics().contains("frontdesk_requests_seconds_count"));
  }

  private List<ChildProcess> processes(Service service) {
    return system.replicas(service).stream().map(Replica::process).toList();
  }

  private void supervise() {
    try {
      Supervisor.watch(supervised, () -> ended, line -> {});
    } catch (LaunchException e) {
      if (!ended) {
        System.err.println(e.getMessage());
      }
    }
  }

  @Override
  public void close() {
    ended = true;
  }
}
