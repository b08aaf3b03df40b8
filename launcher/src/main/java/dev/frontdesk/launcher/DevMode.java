package dev.frontdesk.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.launcher.process.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs one service from a checkout's sources under {@code quarkus:dev}, with live reload. */
record DevMode(Path checkout, Service service) {
  /** Quarkus builds with these, but refuses them for its dev mode. */
  private static final Pattern OLD_MAVEN = Pattern.compile("Apache Maven (3\\.[0-8]\\.\\d+)");

  void requirePossible() {
    if (!Files.isRegularFile(checkout.resolve(service.module()).resolve("pom.xml"))) {
      throw new LaunchException(
          "--dev needs a checkout of the sources, and " + checkout + " is none.");
    }
    try {
      Process maven =
          new ProcessBuilder("mvn", "-B", "--version").redirectErrorStream(true).start();
      requireNewEnough(new String(maven.getInputStream().readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new LaunchException("--dev needs Maven 3.9 or newer, as mvn on the PATH.", e);
    }
  }

  static void requireNewEnough(String mavensVersionText) {
    Matcher old = OLD_MAVEN.matcher(mavensVersionText);
    if (old.find()) {
      throw new LaunchException(
          "--dev needs Maven 3.9 or newer, and the mvn on the PATH is " + old.group(1) + ".");
    }
  }

  List<String> command() throws IOException {
    return List.of(
        "mvn",
        "-B",
        "-T1",
        "-Dquick",
        "-f",
        checkout.resolve("pom.xml").toString(),
        "-pl",
        service.module(),
        "-am",
        "compile",
        "quarkus:dev",
        "-Dquarkus.live-reload.watched-resources=" + watchedResources(),
        // Its input and output are the launcher's pipe and a log file, and not a terminal.
        "-Dquarkus.console.enabled=false",
        "-Dquarkus.test.continuous-testing=disabled");
  }

  /**
   * Bundles and templates are read once, so a change to one needs a restart, as a change to code
   * does. A migration that is still being written must not cause one.
   */
  private String watchedResources() throws IOException {
    Path resources = checkout.resolve(service.module()).resolve("src/main/resources");
    try (Stream<Path> files = Files.walk(resources)) {
      return files
          .filter(Files::isRegularFile)
          .map(resources::relativize)
          .filter(file -> !file.startsWith("db"))
          .map(Path::toString)
          .sorted()
          .collect(Collectors.joining(","));
    }
  }
}
