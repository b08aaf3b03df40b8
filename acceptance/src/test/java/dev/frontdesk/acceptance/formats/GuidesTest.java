package dev.frontdesk.acceptance.formats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs each guide's shell blocks as one script. Its lines that start with {@code #>} are what that
 * must print.
 */
@Tag("interop")
class GuidesTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```sh\n(.*?)```");
  private static final String PRINTS = "#> ";

  @ParameterizedTest
  @ValueSource(strings = {"integrating.md", "fhir.md", "assistants.md"})
  void theExamplesPrintWhatTheGuideSays(String guide, @TempDir Path folder) throws Exception {
    String script =
        BLOCK
            .matcher(Files.readString(Frontdesk.PROJECT.resolve("docs/" + guide)))
            .results()
            .map(block -> block.group(1))
            .collect(joining());
    List<String> promised =
        script
            .lines()
            .filter(line -> line.startsWith(PRINTS))
            .map(line -> line.substring(PRINTS.length()))
            .toList();
    Path output = folder.resolve("output");
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-euo", "pipefail", "-c", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    shell.environment().put("FRONTDESK_URL", Frontdesk.url().toString());

    shell.environment().put("FRONTDESK_NO_BUILD", "true");
    shell.environment().put("XDG_CONFIG_HOME", folder.toString());
    Files.createSymbolicLink(folder.resolve("frontdesk"), Frontdesk.PROJECT.resolve("frontdesk"));
    Process process = shell.start();
    try {
      assertThat(process.waitFor(Frontdesk.PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
    } finally {
      process.destroyForcibly();
    }

    assertThat(Files.readAllLines(output)).isNotEmpty().isEqualTo(promised);
    assertThat(process.exitValue()).isZero();
  }
}
