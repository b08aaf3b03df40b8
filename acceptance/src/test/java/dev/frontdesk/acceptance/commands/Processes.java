package dev.frontdesk.acceptance.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Command;
import dev.frontdesk.acceptance.harness.TestClinic;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Signals for processes that a test started. */
final class Processes {
  private Processes() {}

  /** The launcher and everything under it. */
  static List<ProcessHandle> of(Command up) {
    return Stream.concat(Stream.of(up.handle()), up.handle().descendants()).toList();
  }

  static void interrupt(ProcessHandle process) throws IOException {
    assertThat(
            new ProcessBuilder("/bin/sh", "-c", "kill -INT " + process.pid())
                .start()
                .onExit()
                .join()
                .exitValue())
        .isZero();
  }

  /** One that has ended but that nobody has reaped yet counts as alive, but has no program. */
  static void awaitGone(List<ProcessHandle> processes) {
    TestClinic.eventually(
        () ->
            assertThat(processes)
                .noneMatch(process -> process.isAlive() && process.info().command().isPresent()));
  }
}
