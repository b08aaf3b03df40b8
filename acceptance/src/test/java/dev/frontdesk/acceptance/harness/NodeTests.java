package dev.frontdesk.acceptance.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs a test file in {@code src/test/node}. For tests tagged interop, because it needs Node. */
public final class NodeTests {
  private static final Path FOLDER = Frontdesk.PROJECT.resolve("acceptance/src/test/node");
  private static final Duration LIMIT = Duration.ofMinutes(8);

  private static boolean installed;

  private NodeTests() {}

  /**
   * Fails with the file's output unless all its tests pass. It finds the system in FRONTDESK_URL,
   * which is the shared one unless the environment names another.
   */
  public static synchronized void run(String file, Map<String, String> environment)
      throws IOException, InterruptedException {
    if (!installed) {
      execute(Map.of(), "npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund");
      installed = true;
    }
    Map<String, String> withUrl = new HashMap<>(environment);
    withUrl.computeIfAbsent("FRONTDESK_URL", name -> Frontdesk.url().toString());
    assertThat(execute(withUrl, "node", "--test", "--test-reporter=tap", file))
        .containsPattern("# pass [1-9]");
  }

  private static String execute(Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    Path output =
        Files.createTempFile(Frontdesk.PROJECT.resolve("acceptance/target"), "node", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(FOLDER.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      boolean passed =
          process.waitFor(LIMIT.toSeconds(), TimeUnit.SECONDS) && process.exitValue() == 0;
      String printed = Files.readString(output);
      assertThat(passed).as("%s printed:%n%s", String.join(" ", command), printed).isTrue();
      return printed;
    } finally {
      process.destroyForcibly();
    }
  }
}
