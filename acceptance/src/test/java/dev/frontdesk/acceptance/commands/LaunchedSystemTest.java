package dev.frontdesk.acceptance.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.demo.Demo;
import dev.frontdesk.launcher.postgres.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the launcher promises of any system that it starts, seen on the shared one. */
class LaunchedSystemTest {
  @ParameterizedTest
  @CsvSource({
    "fsync, on",
    "synchronous_commit, on",
    "full_page_writes, on",
    "password_encryption, scram-sha-256",
    "listen_addresses, 127.0.0.1"
  })
  void postgresIsDurableAndPrivate(String setting, String value) {
    for (Service service : Service.MOUNTED) {
      assertThat(
              Frontdesk.count(
                  service, "select count(*) where current_setting(?) = ?", setting, value))
          .isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"postgres", "frontdesk_booking"})
  void postgresAsksForAPassword(String role) {
    String url = Frontdesk.system().database(Service.BOOKING).jdbcUrl();
    assertThatThrownBy(() -> new Database(url, role, "").connect()).hasMessageContaining("SCRAM");
    assertThatThrownBy(() -> new Database(url, role, "wrong").connect())
        .hasMessageContaining("password authentication failed");
  }

  @Test
  void aServiceCannotOpenAnothersDatabase() {
    Database booking = Frontdesk.system().database(Service.BOOKING);
    Database identity =
        new Database(
            Frontdesk.system().database(Service.IDENTITY).jdbcUrl(),
            booking.username(),
            booking.password());
    assertThatThrownBy(identity::connect).hasMessageContaining("permission denied");
  }

  @Test
  void everyServiceListensOnLoopbackAlone() throws IOException {
    assumeTrue(Files.exists(Path.of("/proc/net/tcp")), "needs Linux's table of sockets");
    List<String> table = new ArrayList<>(Files.readAllLines(Path.of("/proc/net/tcp")));
    if (Files.exists(Path.of("/proc/net/tcp6"))) {
      table.addAll(Files.readAllLines(Path.of("/proc/net/tcp6")));
    }
    List<String> listening =
        table.stream()
            .map(row -> row.strip().split(" +", -1))
            .filter(row -> row[3].equals("0A"))
            .map(row -> row[1])
            .toList();
    Stream.of(Service.values())
        .flatMap(service -> Frontdesk.system().replicas(service).stream())
        .flatMap(replica -> Stream.of(replica.url(), replica.managementUrl()))
        .map(url -> ":%04X".formatted(url.getPort()))
        .forEach(
            port ->
                assertThat(listening)
                    .filteredOn(address -> address.endsWith(port))
                    .isNotEmpty()
                    .allMatch(address -> address.endsWith("0100007F" + port)));
  }

  @Test
  void janeWorksOnWeekdaysFromTenOnAGridOfFifteen() {
    Resource jane =
        demoDoctors()
            .filter(doctor -> doctor.text("reference").equals("jane"))
            .findFirst()
            .orElseThrow();
    LocalDate saturday =
        LocalDate.now(ZoneOffset.UTC).plusWeeks(2).with(TemporalAdjusters.next(DayOfWeek.SATURDAY));
    JsonNode slots =
        jane.follow("slots", Map.of("from", saturday, "limit", 2)).json().path("slots");
    assertThat(slots.findValuesAsText("start"))
        .map(start -> OffsetDateTime.parse(start).toLocalDateTime())
        .containsExactly(saturday.plusDays(2).atTime(10, 0), saturday.plusDays(2).atTime(10, 15));
  }

  @Test
  void enteringTheDemoAgainAddsNothing() {
    List<Long> before = rows();
    Demo.enter(Frontdesk.anonymous());
    assertThat(rows()).isEqualTo(before);
  }

  private static Stream<Resource> demoDoctors() {
    Resource clinic =
        Frontdesk.anonymous()
            .home()
            .follow("clinics")
            .items()
            .filter(each -> each.text("name").equals("Riverside Surgery"))
            .findFirst()
            .orElseThrow();
    return clinic.follow("doctors").items();
  }

  private static List<Long> rows() {
    return Stream.concat(
            Stream.of("clinic", "visit_type", "doctor", "shift", "room")
                .map(table -> rows(Service.SCHEDULING, table)),
            Stream.of(rows(Service.IDENTITY, "account"), rows(Service.BOOKING, "patient")))
        .toList();
  }

  private static long rows(Service service, String table) {
    return Frontdesk.count(service, "select count(*) from " + table);
  }
}
