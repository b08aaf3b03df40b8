package dev.frontdesk.acceptance.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.StandaloneSuite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule holds for the real classes, and fails for a class that is written to break it. */
@Tag(StandaloneSuite.TAG)
class BoundariesTest {
  private static final JavaClasses ALL = MainClasses.ALL;

  @TempDir Path scratch;

  @Test
  void everyModuleHasABoundary() throws IOException {
    try (Stream<Path> folders = Files.list(Frontdesk.PROJECT)) {
      assertThat(folders.filter(folder -> Files.isDirectory(folder.resolve("src/main/java"))))
          .map(folder -> folder.getFileName().toString())
          .containsExactlyInAnyOrderElementsOf(
              Boundary.all().stream().map(Boundary::module).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("dev.frontdesk.acceptance.architecture.Boundary#all")
  void aModuleKeepsToItsPackage(Boundary boundary) {
    ArchRuleDefinition.classes()
        .should()
        .resideInAPackage(boundary.packages())
        .check(new ClassFileImporter().importPath(MainClasses.folderOf(boundary)));
  }

  @ParameterizedTest
  @MethodSource("dev.frontdesk.acceptance.architecture.Boundary#all")
  void aModuleUsesOnlyThoseBelowIt(Boundary boundary) throws IOException {
    boundary.rule().check(ALL);
    String other = boundary.equals(Boundary.BOOKING) ? "scheduling" : "booking";
    assertBroken(boundary.rule(), boundary, "dev.frontdesk." + other, "null");
  }

  @Test
  void theClientDoesNotUseTheKit() throws IOException {
    assertBroken(Boundary.CLIENT.rule(), Boundary.CLIENT, "dev.frontdesk.kit", "null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jakarta.inject", "io.quarkus.runtime"})
  void hypermediaAndItsClientsArePlainJava(String framework) throws IOException {
    Boundary.PLAIN_JAVA.check(ALL);
    assertBroken(Boundary.PLAIN_JAVA, Boundary.HYPERMEDIA, framework, "null");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java.time.Instant.now()",
        "java.time.LocalDate.now(java.time.ZoneOffset.UTC)",
        "java.time.Clock.systemUTC()",
        "System.currentTimeMillis()",
        "new java.util.Date()",
        "(java.util.function.Supplier<Object>) java.time.Instant::now"
      })
  void onlyTheKitsSystemClockReadsTheTime(String reading) throws IOException {
    Boundary.ONE_CLOCK.check(ALL);
    assertBroken(Boundary.ONE_CLOCK, Boundary.BOOKING, "harmless", reading);
  }

  /** Compiles a class of the module that uses a class of the package, and holds the expression. */
  private void assertBroken(ArchRule rule, Boundary module, String usedPackage, String expression)
      throws IOException {
    JavaClasses offender =
        MainClasses.compile(
            scratch,
            Map.of(
                "Used",
                "package " + usedPackage + "; public class Used {}",
                "Offender",
                "package dev.frontdesk.%s; class Offender { %s.Used used; Object value = %s; }"
                    .formatted(module.name(), usedPackage, expression)));
    assertThat(rule.evaluate(offender).getFailureReport().getDetails())
        .anyMatch(line -> line.contains("Offender"));
  }
}
