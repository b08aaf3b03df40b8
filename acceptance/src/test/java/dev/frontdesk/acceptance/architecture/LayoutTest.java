package dev.frontdesk.acceptance.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaEnumConstant;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import dev.frontdesk.acceptance.harness.StandaloneSuite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The rules inside a module. Each holds for the real classes, and fails for some written to break
 * it.
 */
@Tag(StandaloneSuite.TAG)
class LayoutTest {
  /** The parts of the booking service. Each may use only those after it. */
  private static final List<String> BOOKING_PARTS =
      List.of("desk", "notifications", "channels", "diary", "records", "schedule", "support");

  private static final String[] SERVICES = {
    "dev.frontdesk.booking..", "dev.frontdesk.scheduling..", "dev.frontdesk.identity.."
  };
  private static final int MOST_DEPENDENCIES = 9;

  @TempDir Path scratch;

  @Test
  void packagesHaveNoCycles() throws IOException {
    check(
        slices().matching("dev.frontdesk.(**)").should().beFreeOfCycles(),
        Map.of(
            "Offender",
                "package dev.frontdesk.kit.a; public class Offender { dev.frontdesk.kit.b.Other"
                    + " other; }",
            "Other",
                "package dev.frontdesk.kit.b; public class Other { dev.frontdesk.kit.a.Offender"
                    + " back; }"));
  }

  @Test
  void bookingsPartsDependOneWay() throws IOException {
    List<ArchRule> rules = new ArrayList<>();
    for (int part = 1; part < BOOKING_PARTS.size(); part++) {
      rules.add(
          noClasses()
              .that()
              .resideInAPackage(packageOf(BOOKING_PARTS.get(part)))
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(
                  BOOKING_PARTS.subList(0, part).stream()
                      .map(LayoutTest::packageOf)
                      .toArray(String[]::new))
              .allowEmptyShould(true));
    }
    check(
        CompositeArchRule.of(rules),
        Map.of(
            "Offender",
            "package dev.frontdesk.booking.diary; class Offender {"
                + " dev.frontdesk.booking.channels.Used used; }",
            "Used",
            "package dev.frontdesk.booking.channels; public class Used {}"));
  }

  @Test
  void everyBookingPackageIsInAPart() throws IOException {
    check(
        classes()
            .that()
            .resideInAPackage("dev.frontdesk.booking.*..")
            .should()
            .resideInAnyPackage(
                BOOKING_PARTS.stream().map(LayoutTest::packageOf).toArray(String[]::new)),
        Map.of("Offender", "package dev.frontdesk.booking.stray; class Offender {}"));
  }

  @ParameterizedTest
  @CsvSource({
    "org.hibernate,Session",
    "org.hibernate,StatelessSession",
    "jakarta.persistence,EntityManager",
    "dev.frontdesk.kit.store,Sql"
  })
  void onlyRepositoriesTalkToTheDatabase(String inPackage, String type) throws IOException {
    check(
        noClasses()
            .that(resideInAnyPackage(SERVICES))
            .and()
            .haveNameNotMatching(".*Repository(\\$.*)?")
            .should()
            .dependOnClassesThat()
            .haveFullyQualifiedName(inPackage + "." + type),
        Map.of(
            "Offender",
            "package dev.frontdesk.booking; class Offender { %s.%s used; }"
                .formatted(inPackage, type),
            type,
            "package %s; public class %s {}".formatted(inPackage, type)));
  }

  @Test
  void endpointsAreInClassesNamedResource() throws IOException {
    check(
        classes()
            .that()
            .areAnnotatedWith("jakarta.ws.rs.Path")
            .should()
            .haveSimpleNameEndingWith("Resource"),
        Map.of(
            "Offender", "package dev.frontdesk.booking; @jakarta.ws.rs.Path class Offender {}",
            "Path", "package jakarta.ws.rs; public @interface Path {}"));
  }

  @Test
  void noBeanTakesTenDependencies() throws IOException {
    check(
        constructors()
            .that()
            .areDeclaredInClassesThat(DescribedPredicate.describe("are beans", LayoutTest::isBean))
            .should(
                ArchCondition.from(
                    DescribedPredicate.<JavaConstructor>describe(
                        "take at most " + MOST_DEPENDENCIES + " parameters",
                        each -> each.getParameters().size() <= MOST_DEPENDENCIES))),
        Map.of(
            "Offender",
            "package dev.frontdesk.booking; @jakarta.inject.Singleton class Offender {"
                + " Offender(int a, int b, int c, int d, int e, int f, int g, int h, int i, int"
                + " j) {} }",
            "Singleton",
            "package jakarta.inject; public @interface Singleton {}"));
  }

  /** Hibernate's default is the position, so a new constant would change what is stored. */
  @ParameterizedTest
  @ValueSource(strings = {"Entity", "Embeddable"})
  void enumsAreStoredByName(String stored) throws IOException {
    check(
        fields()
            .that(DescribedPredicate.describe("store an enum", LayoutTest::storesAnEnum))
            .should(
                ArchCondition.from(
                    DescribedPredicate.describe(
                        "have @Enumerated(EnumType.STRING)", LayoutTest::isStoredByName))),
        Map.of(
            "Offender",
            "package dev.frontdesk.booking; @jakarta.persistence.%s".formatted(stored)
                + " record Offender(java.time.Month month) {}",
            stored,
            "package jakarta.persistence; public @interface %s {}".formatted(stored)));
  }

  private static boolean storesAnEnum(JavaField field) {
    return Stream.of("Entity", "Embeddable", "MappedSuperclass")
            .anyMatch(name -> field.getOwner().isAnnotatedWith("jakarta.persistence." + name))
        && !field.getModifiers().contains(JavaModifier.STATIC)
        && field.getAllInvolvedRawTypes().stream().anyMatch(JavaClass::isEnum);
  }

  private static boolean isStoredByName(JavaField field) {
    return field
        .tryGetAnnotationOfType("jakarta.persistence.Enumerated")
        .flatMap(enumerated -> enumerated.get("value"))
        .filter(value -> ((JavaEnumConstant) value).name().equals("STRING"))
        .isPresent();
  }

  private void check(ArchRule rule, Map<String, String> breach) throws IOException {
    rule.check(MainClasses.ALL);
    assertThat(rule.evaluate(MainClasses.compile(scratch, breach)).getFailureReport().getDetails())
        .anyMatch(line -> line.contains("Offender"));
  }

  private static boolean isBean(JavaClass type) {
    return Stream.of(
            "jakarta.inject.Singleton",
            "jakarta.enterprise.context.ApplicationScoped",
            "jakarta.enterprise.context.RequestScoped",
            "jakarta.ws.rs.Path")
        .anyMatch(type::isAnnotatedWith);
  }

  private static String packageOf(String part) {
    return "dev.frontdesk.booking." + part + "..";
  }
}
