package dev.frontdesk.launcher;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.launcher.process.LaunchException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the services' programs are: in a checkout that has been built, or in a release archive,
 * whose {@code lib/MODULE} holds what a checkout's {@code MODULE/target} does.
 *
 * @param nativeBinaries whether to run those in place of the jars
 */
record Installation(Path home, boolean nativeBinaries) {
  static final String NATIVE = "FRONTDESK_NATIVE";

  /** The file of JVM options. The JVM container images use the same file. */
  private static final String JVM_OPTIONS = "jvm.options";

  void requireBuilt() {
    for (Service service : Service.values()) {
      if (!Files.isRegularFile(program(service))) {
        throw new LaunchException(
            program(service)
                + " is missing. Build it with: mvn package -DskipTests"
                + (nativeBinaries ? " -Pnative" : ""));
      }
    }
  }

  /**
   * The command that runs a service. It names the data folder, by which a later start knows a
   * leftover.
   */
  List<String> command(Service service, Path data, List<String> options) {
    List<String> command = new ArrayList<>();
    if (nativeBinaries) {
      command.addAll(List.of(program(service).toString(), "-Dlog.folder=" + data.resolve("logs")));
      // A native binary knows system properties and heap sizes, but not HotSpot's switches.
      options.stream().filter(option -> !option.startsWith("-XX:")).forEach(command::add);
      return command;
    }
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("@" + home.resolve("images").resolve(JVM_OPTIONS));
    command.add("-XX:ErrorFile=" + data.resolve("logs/crash-%p.log"));
    command.addAll(savings(service));
    command.addAll(options);
    command.addAll(List.of("-jar", program(service).toString()));
    return command;
  }

  /**
   * What a service can do without on one server. Identity needs the optimising compiler for RSA.
   */
  private static List<String> savings(Service service) {
    return switch (service) {
      case SCHEDULING -> List.of("-Xms24m", "-XX:NewSize=8m", "-XX:TieredStopAtLevel=1");
      case IDENTITY -> List.of("-Xms24m", "-XX:NewSize=8m");
      case BOOKING, GATEWAY -> List.of();
    };
  }

  /** The folder of a service's jars. */
  Path jars(Service service) {
    return requireNonNull(program(service).getParent());
  }

  private Path program(Service service) {
    Path released = home.resolve("lib").resolve(service.module());
    Path built =
        Files.isDirectory(released) ? released : home.resolve(service.module()).resolve("target");
    return built.resolve(
        nativeBinaries ? service.module() + "-runner" : "quarkus-app/quarkus-run.jar");
  }
}
