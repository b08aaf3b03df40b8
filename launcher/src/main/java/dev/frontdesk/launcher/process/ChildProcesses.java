package dev.frontdesk.launcher.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** All the processes of one data folder, with a log and a pid file for each. */
public final class ChildProcesses {
  private static final Duration LEFTOVER_LIMIT = Duration.ofSeconds(20);
  private static final List<String> PROGRAMS =
      List.of("quarkus-run.jar", "-runner ", "/bin/postgres ", "/bin/initdb ");

  private final Path data;
  private final Path logs;
  private final Path pids;
  private final List<ChildProcess> all = new CopyOnWriteArrayList<>();
  private boolean retired;

  public ChildProcesses(Path data) throws IOException {
    this.data = data;
    this.logs = OwnerOnlyFiles.folder(data.resolve("logs"));
    this.pids = OwnerOnlyFiles.folder(data.resolve("pids"));
  }

  public Path logs() {
    return logs;
  }

  public synchronized ChildProcess add(String name, ChildProcess.Recipe recipe) {
    ChildProcess child =
        new ChildProcess(name, recipe, logs.resolve(name + ".log"), pids.resolve(name + ".pid"));
    if (retired) {
      child.retire();
    }
    all.add(child);
    return child;
  }

  /** Waits for each in turn, and gives up as soon as any of them has died. */
  public static void awaitReady(List<ChildProcess> children, Consumer<ChildProcess> onReady) {
    for (ChildProcess next : children) {
      next.await(
          () -> {
            children.forEach(ChildProcess::keepStarting);
            return next.isReady();
          });
      onReady.accept(next);
    }
  }

  /** Stops these first, all at once, and then the rest: a database must outlast its users. */
  public void stopAll(List<ChildProcess> first) {
    synchronized (this) {
      retired = true;
    }
    all.forEach(ChildProcess::retire);
    first.forEach(ChildProcess::askToStop);
    first.forEach(ChildProcess::stop);
    all.forEach(ChildProcess::stop);
  }

  /** The children of a launcher that was killed stop by themselves, but may not have yet. */
  public void awaitLeftovers() throws IOException {
    List<ProcessHandle> leftovers = new ArrayList<>();
    try (Stream<Path> files = Files.list(pids)) {
      for (Path file : files.toList()) {
        String pid = Files.readString(file).strip();
        if (pid.matches("\\d{1,18}")) {
          ProcessHandle.of(Long.parseLong(pid)).ifPresent(leftovers::add);
        }
      }
    }
    if (!Wait.until(LEFTOVER_LIMIT, () -> leftovers.stream().noneMatch(this::isOurs))) {
      leftovers.stream().filter(this::isOurs).forEach(ProcessHandle::destroyForcibly);
      if (!Wait.until(LEFTOVER_LIMIT, () -> leftovers.stream().noneMatch(this::isOurs))) {
        throw new LaunchException(
            "Processes of an earlier start will not end. Their ids are in " + pids);
      }
    }
  }

  /** An id may have gone to another process since, so the command line has to match as well. */
  private boolean isOurs(ProcessHandle process) {
    return process
        .info()
        .commandLine()
        .filter(line -> line.contains(data + "/") && PROGRAMS.stream().anyMatch(line::contains))
        .isPresent();
  }
}
