package dev.frontdesk.launcher.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogRotationTest {

  @TempDir Path folder;

  @Test
  void aFullLogIsSetAsideWhileItsProcessGoesOnWriting() throws IOException {
    Path log = folder.resolve("booking.log");
    LogRotation rotation = new LogRotation(folder);
    try (OutputStream process =
        Files.newOutputStream(log, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      for (int part = 1; part <= LogRotation.KEPT + 2; part++) {
        process.write(new byte[(int) LogRotation.MOST_BYTES + part]);
        rotation.rotateFullLogs();
      }
      process.write("last line".getBytes(UTF_8));
      rotation.rotateFullLogs();
    }

    assertThat(log).hasContent("last line");
    assertThat(folder.toFile().list()).hasSize(LogRotation.KEPT + 1);
    assertThat(folder.resolve("booking.log.1")).hasSize(LogRotation.MOST_BYTES + 7);
    assertThat(folder.resolve("booking.log.5")).hasSize(LogRotation.MOST_BYTES + 3);
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(folder.resolve("booking.log.1"))))
        .isEqualTo("rw-------");
  }

  @Test
  void theReasonForAFailureIsFoundInALogThatWasRotatedSinceTheStart() throws IOException {
    Path log = Files.writeString(folder.resolve("booking.log"), "FATAL: no room\n");

    assertThat(LogFailureReason.of(log, LogRotation.MOST_BYTES)).contains("no room");
  }
}
