package dev.frontdesk.launcher.process;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.stream.Stream;

/**
 * Keeps each log below a size, and a few earlier parts of it as {@code NAME.log.1} and so on.
 *
 * <p>A log is copied and then emptied, because its process keeps it open. A line that is written
 * between those two calls is lost. A pipe through the launcher would lose none, but a service would
 * then stall whenever the launcher does.
 */
public final class LogRotation {

  static final long MOST_BYTES = 10L << 20;
  static final int KEPT = 5;
  private static final Duration EVERY = Duration.ofSeconds(5);

  private final Path folder;
  private boolean failing;

  LogRotation(Path folder) {
    this.folder = folder;
  }

  /** Goes on until this process ends. */
  public static void start(Path folder) {
    LogRotation rotation = new LogRotation(folder);
    new Timer("log-rotation", true)
        .schedule(
            new TimerTask() {
              @Override
              public void run() {
                rotation.rotateFullLogs();
              }
            },
            0,
            EVERY.toMillis());
  }

  void rotateFullLogs() {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path log : files.filter(file -> file.toString().endsWith(".log")).toList()) {
        if (Files.size(log) > MOST_BYTES) {
          rotate(log);
        }
      }
      failing = false;
    } catch (IOException e) {
      if (!failing) {
        System.err.println(
            "Cannot rotate the logs in " + folder + ": " + LaunchException.reason(e));
      }
      failing = true;
    }
  }

  /** If the copy fails, as on a full disk, the log and its earlier parts stay as they are. */
  private static void rotate(Path log) throws IOException {
    Path copy = part(log, 0);
    Files.deleteIfExists(copy);
    try (FileChannel from =
            FileChannel.open(log, StandardOpenOption.READ, StandardOpenOption.WRITE);
        FileChannel to = OwnerOnlyFiles.open(copy)) {
      long copied = 0;
      while (copied < from.size()) {
        copied += from.transferTo(copied, from.size() - copied, to);
      }
      from.truncate(0);
    }
    for (int number = KEPT - 1; number >= 0; number--) {
      if (Files.exists(part(log, number))) {
        Files.move(part(log, number), part(log, number + 1), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private static Path part(Path log, int number) {
    return log.resolveSibling(log.getFileName() + "." + number);
  }
}
