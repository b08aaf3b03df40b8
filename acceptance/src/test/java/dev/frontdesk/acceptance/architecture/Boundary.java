package dev.frontdesk.acceptance.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchRule;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;

/** What each module may use. A module's classes are those in its package. */
record Boundary(String module, String name, List<String> uses) {
  static final Boundary HYPERMEDIA = new Boundary("hypermedia", "hypermedia", List.of());
  static final Boundary KIT = new Boundary("service-kit", "kit", List.of("hypermedia"));
  static final Boundary MAIL = new Boundary("mail", "mail", List.of("hypermedia", "kit"));
  static final Boundary GATEWAY = new Boundary("gateway", "gateway", List.of("hypermedia", "kit"));
  static final Boundary IDENTITY =
      new Boundary("identity-service", "identity", List.of("hypermedia", "kit", "mail"));
  static final Boundary SCHEDULING =
      new Boundary("scheduling-service", "scheduling", List.of("hypermedia", "kit"));
  static final Boundary BOOKING =
      new Boundary("booking-service", "booking", List.of("hypermedia", "kit", "mail"));
  static final Boundary CLIENT = new Boundary("client", "client", List.of("hypermedia"));
  static final Boundary LAUNCHER =
      new Boundary("launcher", "launcher", List.of("hypermedia", "client"));

  static final Boundary TRIALS =
      new Boundary("trials", "trials", List.of("hypermedia", "client", "launcher"));

  static final Boundary RELEASE = new Boundary("release", "release", List.of());

  /** Qute's engine is a plain library, though its package has Quarkus's name. */
  static final ArchRule PLAIN_JAVA =
      noClasses()
          .that()
          .resideInAnyPackage(HYPERMEDIA.packages(), CLIENT.packages(), LAUNCHER.packages())
          .should()
          .dependOnClassesThat(
              resideInAnyPackage(
                      "io.quarkus..",
                      "jakarta..",
                      "io.vertx..",
                      "io.smallrye..",
                      "org.jboss..",
                      "org.hibernate..",
                      "org.eclipse.microprofile..")
                  .and(DescribedPredicate.not(resideInAnyPackage("io.quarkus.qute.."))));

  static final ArchRule ONE_CLOCK =
      noClasses()
          .that()
          .doNotHaveFullyQualifiedName("dev.frontdesk.kit.SystemClock")
          .should()
          .accessTargetWhere(describe("reads the system clock", Boundary::readsSystemClock));

  static List<Boundary> all() {
    return List.of(
        HYPERMEDIA,
        KIT,
        MAIL,
        GATEWAY,
        IDENTITY,
        SCHEDULING,
        BOOKING,
        CLIENT,
        LAUNCHER,
        TRIALS,
        RELEASE);
  }

  String packages() {
    return packages(name);
  }

  ArchRule rule() {
    DescribedPredicate<JavaClass> allowed =
        resideInAnyPackage(
            Stream.concat(Stream.of(name), uses.stream())
                .map(Boundary::packages)
                .toArray(String[]::new));
    return noClasses()
        .that()
        .resideInAPackage(packages())
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("dev.frontdesk..").and(DescribedPredicate.not(allowed)));
  }

  private static String packages(String name) {
    return "dev.frontdesk." + name + "..";
  }

  private static boolean readsSystemClock(JavaAccess<?> access) {
    if (!(access.getTarget() instanceof AccessTarget.CodeUnitAccessTarget target)) {
      return false;
    }
    String method = target.getName();
    List<String> parameters =
        target.getRawParameterTypes().stream().map(JavaClass::getName).toList();
    return switch (target.getOwner().getName()) {
      case "java.lang.System" -> method.equals("currentTimeMillis");
      case "java.time.Clock", "java.time.InstantSource" -> method.matches("system.*|tick[A-Z].*");
      case "java.util.Date", "java.util.GregorianCalendar" ->
          method.equals("<init>") && parameters.isEmpty();
      case "java.util.Calendar" -> method.equals("getInstance");
      default ->
          target.getOwner().getPackageName().startsWith("java.time")
              && method.equals("now")
              && !parameters.contains(Clock.class.getName());
    };
  }
}
