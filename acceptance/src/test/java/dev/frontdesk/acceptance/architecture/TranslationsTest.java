package dev.frontdesk.acceptance.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every translation against its English bundle. */
class TranslationsTest {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");
  private static final Pattern TRANSLATION = Pattern.compile("\\w+_(\\w+)\\.properties");

  /** Each module with each language that any module has a file for. */
  static Stream<Arguments> translations() throws IOException {
    Set<String> languages = new TreeSet<>(List.of("de", "es"));
    for (Boundary module : MessageBundlesTest.modules()) {
      try (Stream<Path> files = Files.list(MessageBundlesTest.bundle(module, "").getParent())) {
        files
            .flatMap(file -> TRANSLATION.matcher(file.getFileName().toString()).results())
            .forEach(name -> languages.add(name.group(1)));
      }
    }
    return MessageBundlesTest.modules().stream()
        .flatMap(module -> languages.stream().map(language -> Arguments.of(module, language)));
  }

  @ParameterizedTest
  @MethodSource("translations")
  void itHasEveryKeyWithTheSamePlaceholders(Boundary module, String language) throws IOException {
    Path file = MessageBundlesTest.bundle(module, "_" + language);
    assertThat(file).exists();
    Properties translated = MessageBundlesTest.read(file);

    assertThat(faults(MessageBundlesTest.read(MessageBundlesTest.bundle(module, "")), translated))
        .as("%s", file)
        .isEmpty();
    for (String key : translated.stringPropertyNames()) {
      if (key.matches("(.*\\.)?pattern(\\..*)?")) {
        assertThat(
                DateTimeFormatter.ofPattern(translated.getProperty(key))
                    .format(Instant.EPOCH.atZone(ZoneOffset.UTC)))
            .as(key)
            .isNotBlank();
      }
    }
  }

  @Test
  void eachKindOfFaultIsFound() {
    Properties english = new Properties();
    english.putAll(Map.of("a", "One", "b", "{0} and {1}", "c", "Three", "d", "{0} of {1}"));
    Properties translated = new Properties();
    translated.putAll(Map.of("b", "{0} und", "c", "", "d", "{1}: {0}", "e", "Fünf"));

    assertThat(faults(english, translated))
        .containsExactly(
            "a is missing",
            "b has other placeholders",
            "c is empty in one file only",
            "e is not in the English file");
  }

  private static List<String> faults(Properties english, Properties translated) {
    List<String> faults = new ArrayList<>();
    for (String key : new TreeSet<>(english.stringPropertyNames())) {
      String text = translated.getProperty(key);
      if (text == null) {
        faults.add(key + " is missing");
      } else if (!placeholders(text).equals(placeholders(english.getProperty(key)))) {
        faults.add(key + " has other placeholders");
      } else if (text.isEmpty() != english.getProperty(key).isEmpty()) {
        faults.add(key + " is empty in one file only");
      }
    }
    translated.stringPropertyNames().stream()
        .filter(key -> !english.containsKey(key))
        .forEach(key -> faults.add(key + " is not in the English file"));
    return faults;
  }

  private static Set<String> placeholders(String text) {
    return PLACEHOLDER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }
}
