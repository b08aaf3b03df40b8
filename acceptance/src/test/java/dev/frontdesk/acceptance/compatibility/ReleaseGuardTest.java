package dev.frontdesk.acceptance.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.upgrade.Release;
import java.io.IOException;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What was built keeps the promises of every release. */
class ReleaseGuardTest {
  private static final String HELP =
      """
      Usage: frontdesk up [-h] [--shuffle[=N]] [--port=N]
      Start it.
            --port=N        The port.
            --shuffle[=N]
                            Move it.
        -h, --help          Show this help.
      """;

  @ParameterizedTest
  @EnumSource
  void nothingThatAReleasePromisedHasGoneOrChanged(Surface surface) throws IOException {
    Promises today = surface.today();

    for (Release release : Release.all()) {
      Promises promised = surface.promisedBy(release);
      assertThat(promised.facts()).isNotEmpty();
      assertThat(promised.brokenBy(today))
          .as("what would break users of release %s; see docs/compatibility.md", release)
          .isEmpty();
    }
  }

  @Test
  void theFirstReleaseIsGuarded() throws IOException {
    assertThat(Release.all()).map(Release::toString).contains("0.1");
  }

  @Test
  void aRecordThatGainsAComponentMustKeepItsConstructor() {
    assertThat(breaks(Pair.class, Triple.class))
        .contains("Gone or changed: T constructor(int, int)");
    assertThat(breaks(Pair.class, TripleOrPair.class)).isEmpty();
  }

  @Test
  void anInterfaceMayGainOnlyDefaultMethods() {
    assertThat(breaks(Source.class, Demanding.class))
        .contains("Newly required: T requires method close(): void");
    assertThat(breaks(Source.class, Obliging.class)).isEmpty();
  }

  @Test
  void aFlagMustKeepItsNameAndItsUseAndStayOptional() {
    Promises promised = CommandLine.of(List.of(HELP));
    String later =
        HELP.replace("[--port=N]", "--port=N")
            .replace("--shuffle[=N]", "--shuffle=N")
            .replace("-h, --help", "    --help");

    assertThat(promised.brokenBy(CommandLine.of(List.of(later))))
        .containsExactly(
            "Gone or changed: frontdesk up --help is also -h",
            "Gone or changed: frontdesk up --shuffle stands alone",
            "Newly required: frontdesk up requires --port");
  }

  private static List<String> breaks(Class<?> before, Class<?> after) {
    return asT(before).brokenBy(asT(after));
  }

  private static Promises asT(Class<?> type) {
    return new Promises(
        new TreeSet<>(
            JavaClient.of(List.of(type)).facts().stream()
                .map(fact -> fact.replace(type.getName(), "T"))
                .toList()));
  }

  public record Pair(int left, int right) {}

  public record Triple(int left, int right, int middle) {}

  public record TripleOrPair(int left, int right, int middle) {
    public TripleOrPair(int left, int right) {
      this(left, right, 0);
    }
  }

  public interface Source {
    String next();
  }

  public interface Demanding {
    String next();

    void close();
  }

  public interface Obliging {
    String next();

    default void close() {}
  }
}
