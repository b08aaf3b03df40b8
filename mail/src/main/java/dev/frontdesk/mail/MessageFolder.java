package dev.frontdesk.mail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A folder that takes messages in place of a server, each as a file. File names sort by time. */
public record MessageFolder(Path folder, Clock clock) {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS-", Locale.ROOT).withZone(ZoneOffset.UTC);

  public void write(String extension, String content) {
    try {
      Files.createDirectories(folder);
      // A temporary file is readable by its owner only, and the move shows it whole or not at all.
      Path draft = Files.createTempFile(folder, STAMP.format(clock.instant()), ".part");
      Files.writeString(draft, content);
      Files.move(
          draft,
          draft.resolveSibling(draft.getFileName().toString().replace(".part", extension)),
          StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
