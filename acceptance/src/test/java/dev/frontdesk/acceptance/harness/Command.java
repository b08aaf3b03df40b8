package dev.frontdesk.acceptance.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the {@code frontdesk} script, as a user would start it, from some other folder. */
public final class Command implements AutoCloseable {
  private static final Duration LIMIT = Duration.ofMinutes(5);
  private static final Pattern READY = Pattern.compile("Frontdesk is ready at (\\S+)\n");

  private final Process process;
  private final Path out;
  private final Path err;
  private int answered;

  private Command(List<String> command, Map<String, String> environment) throws IOException {
    Path folder = Files.createDirectories(Frontdesk.PROJECT.resolve("acceptance/target/commands"));
    out = Files.createTempFile(folder, "command", ".out");
    err = Files.createTempFile(folder, "command", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(
            name ->
                (name.startsWith("FRONTDESK_") && !name.equals("FRONTDESK_NATIVE"))
                    || name.endsWith("JAVA_OPTIONS")
                    || name.equals("JAVA_TOOL_OPTIONS"));
    builder.environment().putAll(QuickStart.VARIABLES);
    builder.environment().put("FRONTDESK_NO_BUILD", "true");
    // A token that the developer has saved must not reach a test.
    builder.environment().put("XDG_CONFIG_HOME", folder.toString());
    builder.environment().putAll(environment);
    process = builder.start();
  }

  /** Starts it with SIGINT ignored, as a script's background job is. */
  public static Command start(Map<String, String> environment, String... arguments) {
    return startFrom(Frontdesk.PROJECT.resolve("frontdesk"), environment, arguments);
  }

  /** The same with another copy of the script. */
  public static Command startFrom(
      Path script, Map<String, String> environment, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of("/bin/sh", "-c", "trap '' INT; exec \"$@\"", "sh", script.toString()));
    command.addAll(List.of(arguments));
    try {
      return new Command(command, environment);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Starts it on a pseudo-terminal, so that it takes what is typed for a person's. All that it
   * prints is then in {@link #out}.
   */
  public static Command onTerminal(Map<String, String> environment, String... arguments) {
    List<String> words =
        Stream.concat(
                Stream.of(Frontdesk.PROJECT.resolve("frontdesk").toString()), Stream.of(arguments))
            .toList();
    String line =
        words.stream().map(word -> "'" + word.replace("'", "'\\''") + "'").collect(joining(" "));
    boolean bsd = System.getProperty("os.name").startsWith("Mac");
    try {
      return new Command(
          bsd
              ? List.of("script", "-q", "/dev/null", "sh", "-c", line)
              : List.of("script", "-qec", line, "/dev/null"),
          environment);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits until it has printed this since the last answer, and types one line. */
  public Command answer(String prompt, String line) {
    await()
        .atMost(Frontdesk.PATIENCE)
        .pollDelay(Duration.ZERO)
        .untilAsserted(() -> assertThat(out().substring(answered)).contains(prompt));
    answered = out().indexOf(prompt, answered) + prompt.length();
    try {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  /** Runs it to its end, with no input. */
  public static Command run(Map<String, String> environment, String... arguments) {
    return start(environment, arguments).type("");
  }

  /** Gives it all of its input, and waits for its end. */
  public Command type(String input) {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    awaitEnd();
    return this;
  }

  /** Waits for {@code up} to say that it is ready, and gives the URL that it names. */
  public URI awaitReady() {
    await().atMost(LIMIT).until(() -> READY.matcher(out()).find() || !process.isAlive());
    Matcher ready = READY.matcher(out());
    assertThat(ready.find()).as("ready, but %s", this).isTrue();
    return URI.create(ready.group(1));
  }

  public int exitCode() {
    awaitEnd();
    return process.exitValue();
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  public String out() {
    return read(out);
  }

  public String err() {
    return read(err);
  }

  @Override
  public void close() {
    process.destroy();
    awaitEnd();
  }

  @Override
  public String toString() {
    return "it printed:\n" + out() + err();
  }

  private void awaitEnd() {
    try {
      await().atMost(LIMIT).pollDelay(Duration.ZERO).until(() -> !process.isAlive());
    } finally {
      process.destroyForcibly();
    }
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
