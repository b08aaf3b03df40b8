package dev.frontdesk.acceptance.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.QuickStart;
import dev.frontdesk.acceptance.harness.StandaloneSuite;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.RunningSystem;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.Settings;
import dev.frontdesk.launcher.cli.Supervisor;
import dev.frontdesk.launcher.demo.Demo;
import dev.frontdesk.launcher.process.ChildProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;

/** Starts and restarts in a world that has changed meanwhile. The steps share one system. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag(StandaloneSuite.TAG)
class RestartTest {
  private static final String PASSWORD = "only for this test";
  private static final String LATER_MIGRATION =
      """
      create table of_a_later_release (id uuid primary key);
      alter table %s add of_a_later_release text not null default '';
      insert into flyway_schema_history
        select max(installed_rank) + 1, '9999', 'later', 'SQL', 'V9999__later.sql', 1, current_user, now(), 1, true
        from flyway_schema_history
      """;

  private final List<ServerSocket> taken = new ArrayList<>();
  private RunningSystem system;

  @AfterAll
  void stop() throws IOException {
    system.close();
    for (ServerSocket socket : taken) {
      socket.close();
    }
  }

  @Test
  @Order(1)
  void itStartsThoughAnotherProgramTakesThePortsThatItPicked() {
    Settings settings =
        new Settings(Frontdesk.PROJECT, Frontdesk.newFolder("restart"))
            .port(0)
            .demo(false)
            .variable("FRONTDESK_IDENTITY_PASSWORD_GRANT", "true")
            .variable("FRONTDESK_IDENTITY_FIRST_OPERATOR_PASSWORD", PASSWORD)
            .progress(this::takePortsAt);
    QuickStart.VARIABLES.forEach(settings::variable);

    RunningSystem.start(settings, starting -> system = starting);

    assertThat(taken).hasSizeGreaterThanOrEqualTo(2 * Service.MOUNTED.size());
    useEveryService();
  }

  @Test
  @Order(2)
  @Timeout(600)
  void theServicesFollowPostgresToAnotherPortAndStartBesideALaterSchema() throws SQLException {
    for (Service service : Service.MOUNTED) {
      try (Connection connection = system.database(service).connect();
          Statement statement = connection.createStatement()) {
        statement.execute(
            LATER_MIGRATION.formatted(service == Service.IDENTITY ? "account" : "clinic"));
      }
    }
    ChildProcess postgres = system.postgres().orElseThrow();
    postgres.stop();
    take(URI.create(system.database(Service.BOOKING).jdbcUrl().substring("jdbc:".length())));
    List<String> said = new CopyOnWriteArrayList<>();

    // Booking is the last that the supervisor waits for, and the last line that it prints.
    Supervisor.watch(system.processes(), () -> said.contains("  booking is up"), said::add);

    assertThat(said).contains("  postgres is up", "  identity is up", "  scheduling is up");
    TestClinic.eventually(() -> assertThatCode(this::useEveryService).doesNotThrowAnyException());
  }

  /** By then every port is picked, and the gateway's process has only just been started. */
  private void takePortsAt(String step) {
    if (step.equals("Starting PostgreSQL")) {
      for (Service service :
          List.of(Service.GATEWAY, Service.IDENTITY, Service.SCHEDULING, Service.BOOKING)) {
        take(system.replicas(service).get(0).url());
        take(system.replicas(service).get(0).managementUrl());
      }
    }
  }

  /** Listens there, and hangs up on whoever calls. */
  private void take(URI url) {
    try {
      ServerSocket socket = new ServerSocket(url.getPort(), 0, InetAddress.getLoopbackAddress());
      taken.add(socket);
      new Thread(() -> hangUpOnAll(socket)).start();
    } catch (BindException e) {
      assertThat(system.replicas(Service.GATEWAY).get(0).process().isRunning())
          .as("only a running gateway can be first")
          .isTrue();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void hangUpOnAll(ServerSocket socket) {
    try {
      while (true) {
        socket.accept().close();
      }
    } catch (IOException e) {
      assertThat(socket.isClosed()).as("%s", e).isTrue();
    }
  }

  private void useEveryService() {
    Resource home = FrontdeskClient.at(system.url()).signIn(Demo.OPERATOR, PASSWORD).home();
    Resource clinic =
        home.follow("clinics")
            .submit("create", Map.of("name", Frontdesk.unique("Clinic"), "timeZone", "UTC"));
    assertThat(
            home.follow("patients")
                .submit("create", Map.of("name", "Pat Doe", "clinic", clinic.id()))
                .status())
        .isEqualTo(201);
  }
}
