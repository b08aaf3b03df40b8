package dev.frontdesk.acceptance.compatibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The Java client and the command line of release 0.1, compiled from the repository's history, at a
 * clinic that has since added questions. It is tagged interop, because it needs git.
 */
@Tag("interop")
class ReleasedClientTest {
  private static final String RELEASE = "9732ac993fcb3083b27b9945a5bf668ac060c4ec";
  private static final String PROGRAM =
      """
      import dev.frontdesk.client.*;

      public class Program {
        public static void main(String[] given) {
          FrontdeskClient client = FrontdeskClient.at(java.net.URI.create(given[0])).withToken(given[1]);
          System.out.print(client.home().follow("start-booking")
              .converse(PresetDriver.orFirst(java.util.Map.of("clinic", given[2]))).text("status"));
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void theyBookWithoutKnowingTheQuestions() throws IOException, InterruptedException {
    String classPath = compile();
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "17:00");
    clinic.ask(
        doctor,
        Map.of("key", "smoker", "prompt", "Do you smoke?", "kind", "yes-no", "expected", true));
    clinic.ask(doctor, Map.of("key", "allergies", "prompt", "Allergies?", "expected", true));
    FrontdeskClient person = TestAccount.register().client();
    String url = Frontdesk.url().toString();
    String token = person.accessToken().orElseThrow();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    assertThat(run(java, "-cp", classPath, "Program", url, token, clinic.id())).isEqualTo("booked");
    assertThat(
            run(
                java,
                "-cp",
                classPath,
                "dev.frontdesk.client.cli.CommandLineClient",
                "book",
                "--url",
                url,
                "--token",
                token,
                "--set",
                "clinic=" + clinic.id(),
                "--first"))
        .contains("booked");

    assertThat(
            person
                .home()
                .follow("bookings")
                .items()
                .map(booking -> booking.json().path("unanswered").toString()))
        .containsExactly("[\"smoker\",\"allergies\"]", "[\"smoker\",\"allergies\"]");
  }

  /** Gives the class path. The libraries are today's, but nothing of Frontdesk is. */
  private String compile() throws IOException, InterruptedException {
    String project = Frontdesk.PROJECT.toString();
    assumeTrue(
        new ProcessBuilder("git", "-C", project, "cat-file", "-e", RELEASE).start().waitFor() == 0,
        "needs a clone with its history");
    run(
        "git",
        "-C",
        project,
        "archive",
        "-o",
        folder.resolve("release.tar").toString(),
        RELEASE,
        "client/src/main",
        "hypermedia/src/main");
    run("tar", "-xf", "release.tar");
    Files.writeString(folder.resolve("Program.java"), PROGRAM);
    try (Stream<Path> jars = Files.list(Frontdesk.PROJECT.resolve("client/target/lib"));
        Stream<Path> files = Files.walk(folder)) {
      String classPath =
          Stream.concat(
                  Stream.of("classes", "client/src/main/resources", "hypermedia/src/main/resources")
                      .map(folder::resolve),
                  jars.filter(jar -> !jar.getFileName().toString().startsWith("hypermedia")))
              .map(Path::toString)
              .collect(joining(File.pathSeparator));
      String[] arguments =
          Stream.concat(
                  Stream.of(
                      "-proc:none",
                      "-encoding",
                      "UTF-8",
                      "-cp",
                      classPath,
                      "-d",
                      folder.resolve("classes").toString()),
                  files.map(Path::toString).filter(file -> file.endsWith(".java")))
              .toArray(String[]::new);
      assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
      return classPath;
    }
  }

  private String run(String... command) throws IOException, InterruptedException {
    Path output = folder.resolve("output");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(folder.resolve("errors").toFile())
            .start();
    try {
      process.getOutputStream().close();
      boolean passed =
          process.waitFor(Frontdesk.PATIENCE.toSeconds(), TimeUnit.SECONDS)
              && process.exitValue() == 0;
      assertThat(passed).as("%s", Files.readString(folder.resolve("errors"))).isTrue();
      return Files.readString(output);
    } finally {
      process.destroyForcibly();
    }
  }
}
