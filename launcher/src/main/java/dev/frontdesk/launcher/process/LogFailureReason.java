package dev.frontdesk.launcher.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks from a log the one line that best says why its process ended. */
final class LogFailureReason {
  private static final int MAX_BYTES = 1 << 18;
  private static final int MAX_LENGTH = 300;
  private static final List<Pattern> BEST_FIRST =
      Stream.of(
              "^Caused by: (?:[\\w.$]+: )?(.+)",
              "(?:FATAL|PANIC|[Ee]rror): +(.+)",
              "(SRCFG\\d+: .+)",
              "^[\\w.$]+Exception: (.+)",
              "ERROR +(?:\\[.*?] )?(.+)",
              "^(\\S.*)")
          .map(Pattern::compile)
          .toList();

  private LogFailureReason() {}

  static Optional<String> of(Path log, long offset) {
    List<String> lines = since(log, offset);
    return BEST_FIRST.stream()
        .flatMap(
            pattern ->
                lines.stream()
                    .map(pattern::matcher)
                    .filter(Matcher::find)
                    .reduce((earlier, later) -> later)
                    .stream())
        .findFirst()
        .map(match -> match.group(1).replaceAll("\\p{Cc}", " ").replaceFirst("[. ]+$", ""))
        .map(words -> words.substring(0, Math.min(words.length(), MAX_LENGTH)));
  }

  /**
   * Only what was written from the offset on, since earlier runs share the log, or since it was
   * rotated.
   */
  static List<String> since(Path log, long offset) {
    try (InputStream in = Files.newInputStream(log)) {
      long size = Files.size(log);
      in.skipNBytes(Math.max(offset > size ? 0 : offset, size - MAX_BYTES));
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    } catch (IOException e) {
      return List.of();
    }
  }
}
