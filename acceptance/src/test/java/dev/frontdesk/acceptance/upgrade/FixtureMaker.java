package dev.frontdesk.acceptance.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.compatibility.Surface;
import dev.frontdesk.acceptance.harness.Command;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.QuickStart;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.launcher.DataLayout;
import dev.frontdesk.launcher.RunningSystem;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.Settings;
import dev.frontdesk.launcher.postgres.Database;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Makes a release's folder of fixtures. docs/compatibility.md says how to run it. */
class FixtureMaker {
  static final String PASSWORD = "only for the upgrade fixture";

  /** The feed is first pruned two minutes after the start. */
  private static final Duration UNTIL_PRUNED = Duration.ofMinutes(5);

  static Settings settings(Path data) {
    Settings settings =
        new Settings(Frontdesk.PROJECT, data)
            .port(0)
            .demo(false)
            .variable("FRONTDESK_IDENTITY_PASSWORD_GRANT", "true")
            .variable("FRONTDESK_BOOKING_ALLOW_UNVERIFIED", "true")
            .variable("FRONTDESK_WEBHOOKS_ALLOWED_NETWORKS", "127.0.0.1")
            .variable("FRONTDESK_IDENTITY_FIRST_OPERATOR_PASSWORD", PASSWORD);
    QuickStart.VARIABLES.forEach(settings::variable);
    // A fixture holds password hashes as a release stores them.
    settings.variable(QuickStart.PASSWORD_COST, "19456");
    return settings;
  }

  @Test
  @EnabledIfSystemProperty(named = "fixture.release", matches = ".+")
  void make() throws IOException, SQLException {
    Release release = Release.named(System.getProperty("fixture.release"));
    assertThat(release.data()).as("a release's fixtures are made once").doesNotExist();
    Files.createDirectories(release.data());
    Path data = Frontdesk.newFolder("fixture");
    try (RunningSystem system = RunningSystem.start(settings(data));
        Receiver receiver = new Receiver(500)) {
      store(system, receiver, release);
    }
    backUp(data, release);
    for (Surface surface : Surface.values()) {
      surface.record(release);
    }
  }

  private static void store(RunningSystem system, Receiver receiver, Release release)
      throws IOException, SQLException {
    system.routes().apply(withEveryKey(system.routes().read()));
    Entries entries = new Entries(system);
    entries.enter(receiver);
    logIn(system, release);
    pruneTheFeed(system.database(Service.BOOKING));
    ObjectNode expected = entries.given.put("url", system.url().toString());
    try (Stream<Path> files = Files.list(system.dataFolder())) {
      files
          .map(file -> file.getFileName().toString())
          .sorted()
          .forEach(expected.putArray("folder")::add);
    }
    expected.set("keys", signingKeys(entries.operator()));
    expected.set("holdings", Holdings.of(entries.operator()));
    new UnfinishedWork(system, entries).leave(receiver);
    expected.put("stoppedAt", Instant.now().toString());
    Files.writeString(release.expected(), expected.toPrettyString() + "\n");
    for (Service service : Service.MOUNTED) {
      Database database = system.database(service);
      assertThat(Sql.emptyTables(database)).as("tables that Entries must fill").isEmpty();
      Files.writeString(release.dump(service), dump(database));
    }
  }

  static JsonNode signingKeys(FrontdeskClient client) {
    URI keys = URI.create(client.home().follow("oauth-metadata").text("jwks_uri"));
    return RawRequest.to(keys).send().json().path("keys");
  }

  /** All but {@code publicUrl}, which would hold a port, and the upstreams, which are up's. */
  private static ObjectNode withEveryKey(ObjectNode table) {
    table.put("rateLimit", 12345).put("shuffleSeconds", 0).put("respondAsync", false);
    table.putArray("trustedProxies").add("192.0.2.0/24").add("2001:db8::1");
    ObjectNode booking = table.withObjectProperty("services").withObjectProperty("booking");
    booking.putArray("formerMounts").add(booking.get("mount"));
    booking.put("mount", "/reception").putArray("aliases").add("/front/desk");
    return table;
  }

  private static void logIn(RunningSystem system, Release release) {
    Command login =
        Command.run(
            Map.of("XDG_CONFIG_HOME", release.config().toString(), "FRONTDESK_PASSWORD", PASSWORD),
            "login",
            "--username",
            "lena",
            "--url",
            system.url().toString());
    assertThat(login.exitCode()).as("%s", login).isZero();
  }

  /** Nobody can wait for an entry to be 90 days old, so the first is made so. */
  private static void pruneTheFeed(Database booking) throws SQLException {
    Sql.run(
        booking,
        "update feed_entry set published_at = published_at - interval '100 days' where position ="
            + " 1");
    await().atMost(UNTIL_PRUNED).until(() -> !Sql.emptyTables(booking).contains("feed_horizon"));
  }

  /** Leaves of the cluster its version and its empty folders, which a backup must keep too. */
  private static void backUp(Path data, Release release) throws IOException {
    Path cluster = new DataLayout(data).cluster();
    try (Stream<Path> paths = Files.walk(cluster)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        if (!file.equals(cluster.resolve("PG_VERSION"))) {
          Files.delete(file);
        }
      }
    }
    Command backup =
        Command.run(Map.of(), "backup", "--data", data.toString(), release.backup().toString());
    assertThat(backup.exitCode()).as("%s", backup).isZero();
  }

  /** Plain statements, without the comments and the commands that only psql knows. */
  private static String dump(Database database) throws IOException {
    ProcessBuilder pgDump =
        new ProcessBuilder(
            "pg_dump",
            "--no-owner",
            "--no-privileges",
            "--no-comments",
            "--inserts",
            "--username=" + database.username(),
            database.jdbcUrl().substring("jdbc:".length()));
    pgDump.environment().put("PGPASSWORD", database.password());
    Process process = pgDump.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String dump = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).isZero();
    return dump.replaceAll("(?m)^(--.*|\\\\(un)?restrict .*)?\n", "");
  }
}
