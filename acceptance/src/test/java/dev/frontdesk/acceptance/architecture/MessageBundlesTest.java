package dev.frontdesk.acceptance.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the keys in the sources and templates against those in the bundles. */
class MessageBundlesTest {
  private static final List<Boundary> MODULES =
      List.of(
          Boundary.HYPERMEDIA,
          Boundary.KIT,
          Boundary.GATEWAY,
          Boundary.IDENTITY,
          Boundary.SCHEDULING,
          Boundary.BOOKING);
  private static final Pattern KEY =
      Pattern.compile(
          "[\"']((?:hypermedia|kit|gateway|identity|scheduling|booking)(?:\\.[\\w-]+){2,})[\"']");

  /** A sentence that is handed straight to a refusal, and not looked up. */
  private static final Pattern SENTENCE =
      Pattern.compile(
          "(?:\\.because\\(|new"
              + " InvalidValueException\\(|(?:\\.at|\\.refuse|Verdict\\.\\w+)\\([^;\"()]*?)\\s*\"([A-Z][a-z]+"
              + " [^\"]*)\"");

  private static final Path PAGES = bundle(Boundary.GATEWAY, "");

  static List<Boundary> modules() {
    return MODULES;
  }

  @ParameterizedTest
  @MethodSource("modules")
  void everyKeyIsInTheBundleAndEveryEntryIsUsed(Boundary module) throws IOException {
    Path bundle = bundle(module, "");
    Set<String> used = found(KEY, sources(module));

    assertThat(without(used, keys(bundle))).as("keys that %s lacks", bundle).isEmpty();
    assertThat(
            without(keys(bundle), used).stream().filter(key -> key.startsWith(module.name() + ".")))
        .as("keys in %s that nothing uses", bundle)
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void noRefusalHasItsSentenceInTheCode(Boundary module) throws IOException {
    assertThat(found(SENTENCE, sources(module)))
        .as("sentences that belong in messages/%s.properties", module.name())
        .isEmpty();
    assertThat(found(SENTENCE, "form.refuse(\n NAME, \"Give a name.\")"))
        .containsExactly("Give a name.");
  }

  /**
   * The pages also look up keys that end in a name from the API, such as {@code field.birthDate}.
   */
  @Test
  void thePagesKeysAreInTheirBundleAndUsed() throws IOException {
    String sources = sources(Boundary.GATEWAY);
    Set<String> asked =
        found(
            Pattern.compile("(?:\\{t:|PageMessages\\.get\\(\\s*\")(\\w[\\w.-]*\\w)(?=[(}\"])"),
            sources);
    Set<String> named = found(Pattern.compile("(?:\\bt:|\")(\\w[\\w.-]*)"), sources);

    assertThat(asked).hasSizeGreaterThan(50);
    assertThat(without(asked, keys(PAGES))).as("keys that %s lacks", PAGES).isEmpty();
    assertThat(without(keys(PAGES), named).stream().filter(key -> !key.startsWith("gateway.")))
        .as("keys in %s that nothing uses", PAGES)
        .allMatch(
            key ->
                key.contains(".")
                    && (named.contains(key.substring(0, key.indexOf('.') + 1))
                        || sources.contains(
                            "PageMessages.of(\"" + key.substring(0, key.indexOf('.')) + "\"")));
  }

  /** A module's main source, without the lines of its Javadoc. */
  private static String sources(Boundary module) throws IOException {
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files =
        Files.walk(Frontdesk.PROJECT.resolve(module.module() + "/src/main"))) {
      for (Path file :
          files.filter(each -> each.toString().matches(".*\\.(java|html|txt)")).toList()) {
        all.append(Files.readString(file).replaceAll("(?m)^\\s*/?\\*.*$", ""));
      }
    }
    return all.toString();
  }

  private static Set<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).collect(Collectors.toSet());
  }

  /** A module's bundle, or with an ending such as {@code _de} its translation. */
  static Path bundle(Boundary module, String ending) {
    return Frontdesk.PROJECT.resolve(
        module.module() + "/src/main/resources/messages/" + module.name() + ending + ".properties");
  }

  private static Set<String> keys(Path bundle) throws IOException {
    return read(bundle).stringPropertyNames();
  }

  static Properties read(Path bundle) throws IOException {
    Properties properties = new Properties();
    try (Reader reader = Files.newBufferedReader(bundle)) {
      properties.load(reader);
    }
    return properties;
  }

  private static List<String> without(Set<String> all, Set<String> these) {
    return all.stream().filter(key -> !these.contains(key)).sorted().toList();
  }
}
