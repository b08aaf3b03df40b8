package dev.frontdesk.acceptance.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Command;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.StandaloneSuite;
import dev.frontdesk.acceptance.harness.TestPostgres;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.postgres.Database;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A system for real use: no demo, on a PostgreSQL server where it is not the superuser. */
@Tag(StandaloneSuite.TAG)
class UpWithoutDemoTest {
  private static final Map<String, String> PASSWORD_GRANT =
      Map.of("FRONTDESK_IDENTITY_PASSWORD_GRANT", "true");

  private final Path data = Frontdesk.newFolder("no-demo");
  private TestPostgres postgres;
  private String databaseUrl;

  @BeforeEach
  void startDatabaseServer() throws Exception {
    postgres = TestPostgres.start("database-server");
    Database admin = postgres.server().admin();
    try (Connection connection = admin.connect();
        Statement statement = connection.createStatement()) {
      statement.execute("create role hosted login createdb createrole password 'p@ss'");
    }
    databaseUrl = admin.jdbcUrl().replace("jdbc:postgresql://", "postgresql://hosted:p%40ss@");
  }

  @AfterEach
  void stopDatabaseServer() {
    postgres.close();
  }

  @Test
  void theOperatorsPasswordIsShownOnceAndNoDemoEverGetsIn() {
    String password;
    try (Command first =
        Command.start(
            Map.of(),
            "up",
            "--data",
            data.toString(),
            "--port",
            "0",
            "--database-url",
            databaseUrl,
            "--no-demo")) {
      assertThat(FrontdeskClient.at(first.awaitReady()).tokenEndpoint().takesPasswords()).isFalse();
      Matcher shown = Pattern.compile("Password: (\\S{20,})").matcher(first.out());
      assertThat(shown.find()).as("%s", first).isTrue();
      password = shown.group(1);

      List<ProcessHandle> services = first.handle().children().toList();
      first.handle().destroy();
      assertThat(first.exitCode()).isEqualTo(143);
      assertThat(services).hasSize(4).noneMatch(ProcessHandle::isAlive);
    }
    assertThat(data.resolve("secrets.properties")).content().doesNotContain(password);
    assertThat(
            Command.run(Map.of(), "up", "--data", data.toString(), "--port", "0", "--busy-demo")
                .err())
        .hasLineCount(1)
        .contains("it needs a demo");
    assertThat(Command.run(Map.of(), "up", "--data", data.toString(), "--port", "0").err())
        .hasLineCount(1)
        .contains("Give --database-url again");

    // This start forgets --no-demo.
    try (Command second =
        Command.start(
            PASSWORD_GRANT,
            "up",
            "--data",
            data.toString(),
            "--port",
            "0",
            "--database-url",
            databaseUrl)) {
      Resource home = FrontdeskClient.at(second.awaitReady()).signIn("operator", password).home();
      assertThat(second.out()).doesNotContain(password, "Password", "Demo accounts");
      assertThat(home.follow("clinics").items()).isEmpty();
      assertThat(home.follow("accounts").items().map(account -> account.text("username")))
          .containsExactly("operator");
    }
  }
}
