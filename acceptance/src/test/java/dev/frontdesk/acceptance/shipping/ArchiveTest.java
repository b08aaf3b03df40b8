package dev.frontdesk.acceptance.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Command;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.demo.Demo;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The release archive, unpacked outside the checkout, with a backup of the system that the tests
 * share.
 */
class ArchiveTest {
  @TempDir static Path outside;
  private static Path script;

  @BeforeAll
  static void unpack() throws IOException {
    Path archive =
        Built.files(Frontdesk.PROJECT.resolve("release/target")).stream()
            .filter(file -> file.toString().endsWith(".tar.gz"))
            .findFirst()
            .orElseThrow();
    Path home = Files.createDirectory(outside.resolve("the archive"));
    Built.output("tar", "-xzf", archive.toString(), "--strip-components=1", "-C", home.toString());
    script = home.resolve("bin/frontdesk");
  }

  @Test
  void aBackupOfARunningSystemRestoresIntoOneWithTheSameBookingsAndKeys() {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "12:00");
    List<String> booked =
        Stream.of("09:00", "10:00")
            .map(time -> clinic.book(clinic.patient(), doctor, clinic.at(time)).id())
            .toList();
    long bookings = Frontdesk.count(Service.BOOKING, "select count(*) from booking");
    String backup = outside.resolve("backup.zip").toString();
    String restored = outside.resolve("restored").toString();

    assertSucceeds(run("backup", backup, "--data", Frontdesk.system().dataFolder().toString()));
    assertSucceeds(run("restore", backup, "--data", restored));
    assertThat(run("restore", backup, "--data", restored).err())
        .hasLineCount(1)
        .contains("is not empty");

    try (Command up =
        Command.startFrom(
            script, Map.of("FRONTDESK_NATIVE", "false"), "up", "--data", restored, "--port", "0")) {
      URI url = up.awaitReady();
      FrontdeskClient copy = FrontdeskClient.at(url);
      assertThat(
              copy.signIn(Demo.OPERATOR, Demo.PASSWORD)
                  .home()
                  .follow("bookings")
                  .submit("search", Map.of("page", 1))
                  .text("total"))
          .isEqualTo(Long.toString(bookings));
      TestAccount staff = clinic.account("staff");
      assertThat(
              copy.signIn(staff.username(), staff.password())
                  .home()
                  .follow("bookings")
                  .items()
                  .map(Resource::id))
          .isEqualTo(booked);
      assertThat(keys(url)).isEqualTo(keys(Frontdesk.url()));

      assertThat(up.out()).contains(script + " book");
      Command book =
          Command.startFrom(
                  script,
                  Map.of("FRONTDESK_PASSWORD", staff.password()),
                  "book",
                  "--url",
                  url.toString(),
                  "--username",
                  staff.username(),
                  "--first",
                  "--set",
                  "patient="
                      + clinic
                          .staff()
                          .home()
                          .follow("patients")
                          .items()
                          .findFirst()
                          .orElseThrow()
                          .id())
              .type("");
      assertSucceeds(book);
      assertThat(book.out()).startsWith("booked: ");
    }
  }

  @Test
  void eachLibraryButQuarkussRunnerIsInItOnce() throws IOException {
    List<UUID> contents = new ArrayList<>();
    for (Path file : Built.files(script.resolveSibling("../lib"))) {
      if (file.toString().endsWith(".jar")
          && !Files.isSymbolicLink(file)
          && !file.toString().contains("quarkus-bootstrap-runner")) {
        contents.add(UUID.nameUUIDFromBytes(Files.readAllBytes(file)));
      }
    }

    assertThat(contents).hasSizeGreaterThan(100).doesNotHaveDuplicates();
  }

  private static String keys(URI system) {
    return RawRequest.to(system.resolve("/.well-known/jwks.json")).send().body();
  }

  private static Command run(String... arguments) {
    return Command.startFrom(script, Map.of(), arguments).type("");
  }

  private static void assertSucceeds(Command command) {
    assertThat(command.exitCode()).as("%s", command).isZero();
  }
}
