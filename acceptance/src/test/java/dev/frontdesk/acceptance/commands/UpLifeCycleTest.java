package dev.frontdesk.acceptance.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.frontdesk.acceptance.harness.Command;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.StandaloneSuite;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.PresetDriver;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.demo.Demo;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The life of one data folder under {@code ./frontdesk up}. Starts are dear, so the steps share
 * them.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag(StandaloneSuite.TAG)
class UpLifeCycleTest {
  private final Path data = Frontdesk.newFolder("life cycle");
  private final List<Resource> acknowledged = new ArrayList<>();
  private Command up;
  private URI url;
  private FrontdeskClient mary;

  @BeforeAll
  void firstStart() {
    up = Command.start(Map.of(), "up", "--data", data.toString(), "--port", "0");
    url = up.awaitReady();
    // The bare token, so that the client cannot hide a lost key by signing in again.
    FrontdeskClient anonymous = FrontdeskClient.at(url);
    mary =
        anonymous.withToken(
            anonymous.tokenEndpoint().password(Demo.PATIENT, Demo.PASSWORD).accessToken());
  }

  @AfterAll
  void stop() {
    up.close();
  }

  @Test
  @Order(1)
  void onceItIsReadyTheCommandThatItSuggestsBooks() {
    assertThat(up.out())
        .contains(
            "Starting PostgreSQL",
            "frontdesk-demo",
            "reception",
            "./frontdesk book --username mary.doe --url " + url,
            data.resolve("mail").toString());
    Command book =
        Command.run(
            Map.of("FRONTDESK_PASSWORD", Demo.PASSWORD),
            "book",
            "--username",
            "mary.doe",
            "--url",
            url.toString(),
            "--first");
    assertThat(book.exitCode()).as("%s", book).isZero();
    acknowledged.addAll(mary.home().follow("bookings").items().toList());
    assertThat(acknowledged).hasSize(1);
  }

  @Test
  @Order(2)
  void aSecondUpOnTheSameFolderIsOneLine() {
    assertRefused("already running on " + data, "--data", data.toString(), "--port", port());
  }

  @Test
  @Order(3)
  void aTakenPortIsOneLine() {
    assertRefused(
        "Port " + port() + " is already in use",
        "--data",
        Frontdesk.newFolder("taken-port").toString(),
        "--port",
        port());
  }

  @Test
  @Order(4)
  void aChildThatDiesLaterIsStartedAgain() throws IOException {
    long pid = Long.parseLong(Files.readString(data.resolve("pids/postgres.pid")).strip());
    up.handle()
        .children()
        .filter(child -> child.pid() == pid)
        .findFirst()
        .orElseThrow()
        .destroyForcibly();
    TestClinic.eventually(
        () -> assertThat(up.out()).contains("postgres has stopped", "postgres is up"));
    TestClinic.eventually(() -> assertThatCode(this::book).doesNotThrowAnyException());
  }

  @Test
  @Order(5)
  void killingTheLauncherAloneLeavesNoOrphan() {
    List<ProcessHandle> all = Processes.of(up);
    assertThat(up.handle().children()).hasSize(5);
    up.handle().destroyForcibly();
    Processes.awaitGone(all);
  }

  @Test
  @Order(6)
  void aRestartKeepsDataAndTokens() {
    startAgain();
    assertNothingIsLost();
    assertThat(up.out()).doesNotContain("Entering the demo data");
  }

  @Test
  @Order(7)
  void itStartsCleanlyAfterEverythingIsKilled() {
    book();
    Processes.of(up).forEach(ProcessHandle::destroyForcibly);
    up.exitCode();
    startAgain();
    assertNothingIsLost();
    book();
  }

  @Test
  @Order(8)
  void sigintStopsEveryChildEvenInABackgroundJob() throws IOException {
    List<ProcessHandle> children = up.handle().children().toList();
    Processes.interrupt(up.handle());
    assertThat(up.exitCode()).isEqualTo(130);
    assertThat(children).hasSize(5).noneMatch(ProcessHandle::isAlive);
    assertThat(up.err()).isEmpty();
  }

  @Test
  @Order(9)
  void allThatItWroteIsForItsOwnerOnly() throws IOException {
    try (Stream<Path> paths = Files.walk(data)) {
      List<Path> all = paths.filter(path -> !Files.isSymbolicLink(path)).toList();
      assertThat(all)
          .contains(data, data.resolve("secrets.properties"), data.resolve("logs/booking.log"));
      for (Path path : all) {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
            .as("%s", path)
            .endsWith("------");
      }
    }
  }

  @ParameterizedTest
  @Order(10)
  @ValueSource(strings = {"--host=0.0.0.0", "--public-url=https://clinic.invalid"})
  void aDemoFolderNeverLeavesLoopback(String option) {
    assertRefused(
        "holds demo data", "--data", data.toString(), "--port", port(), "--no-demo", option);
  }

  @Test
  @Order(11)
  void aChildThatDiesAtStartIsOneLineAndTakesTheOthersWithIt() throws IOException {
    Command failed =
        Command.run(
            Map.of("FRONTDESK_JAVA_OPTIONS", "-Xmx1k"),
            "up",
            "--data",
            data.toString(),
            "--port",
            port());
    assertThat(failed.exitCode()).isEqualTo(1);
    assertThat(failed.err())
        .hasLineCount(1)
        .contains("stopped with status 1", "heap", data.resolve("logs").toString());
    assertThat(
            ProcessHandle.of(
                Long.parseLong(Files.readString(data.resolve("pids/postgres.pid")).strip())))
        .isEmpty();
  }

  private void startAgain() {
    up = Command.start(Map.of(), "up", "--data", data.toString(), "--port", port());
    assertThat(up.awaitReady()).isEqualTo(url);
  }

  private void book() {
    acknowledged.add(
        mary.home()
            .follow("start-booking")
            .converse(PresetDriver.orFirst(Map.of("doctor", Demo.DOCTOR))));
  }

  private void assertNothingIsLost() {
    assertThat(acknowledged)
        .isNotEmpty()
        .allSatisfy(booking -> assertThat(booking.reload().text("status")).isEqualTo("booked"));
  }

  private String port() {
    return Integer.toString(url.getPort());
  }

  private static void assertRefused(String reason, String... options) {
    Command refused =
        Command.run(
            Map.of(), Stream.concat(Stream.of("up"), Stream.of(options)).toArray(String[]::new));
    assertThat(refused.exitCode()).isEqualTo(1);
    assertThat(refused.err()).hasLineCount(1).contains(reason);
  }
}
