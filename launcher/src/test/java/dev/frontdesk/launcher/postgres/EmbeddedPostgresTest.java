package dev.frontdesk.launcher.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.launcher.process.ChildProcess;
import dev.frontdesk.launcher.process.ChildProcesses;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedPostgresTest {
  @TempDir Path data;

  /** As root, the second start changes to the other way of not being root, where both work. */
  @Test
  void itsDataOutlivesAKillAndAChangeOfUser() throws Exception {
    PostgresUser first = PostgresUser.forThisProcess();
    PostgresUser second =
        first.equals(PostgresUser.OWN_NAMESPACE) && PostgresUser.OTHER_USER.works()
            ? PostgresUser.OTHER_USER
            : first;
    ChildProcesses children = new ChildProcesses(data);
    try {
      EmbeddedPostgres before = new EmbeddedPostgres(data.resolve("postgres"), "secret", second);
      ChildProcess process = before.start(children);
      before.server().provide(before.server().database("kept", "its own"));
      process.kill();

      EmbeddedPostgres after = new EmbeddedPostgres(data.resolve("postgres"), "secret", first);
      after.start(children);
      try (Connection connection = after.server().database("kept", "its own").connect()) {
        assertThat(connection.getCatalog()).isEqualTo("kept");
      }
      assertThatThrownBy(() -> after.server().provide(after.server().database("kept", "another")))
          .hasMessageContaining("belong to another data folder");
    } finally {
      children.stopAll(List.of());
    }
  }

  @Test
  void itStartsThoughItsPortIsTakenAndGivesUnicodeDatabasesWhateverItsDefault() throws Exception {
    ChildProcesses children = new ChildProcesses(data);
    EmbeddedPostgres postgres = new EmbeddedPostgres(data.resolve("postgres"), "secret");
    try (ServerSocket other =
        new ServerSocket(port(postgres), 1, InetAddress.getLoopbackAddress())) {
      postgres.start(children);
      assertThat(port(postgres)).isNotEqualTo(other.getLocalPort());

      try (Connection connection = postgres.server().admin().connect();
          Statement statement = connection.createStatement()) {
        // As on a server that was made with the locale C.
        statement.execute(
            "update pg_database set datlocprovider = 'c', datlocale = null, datcollversion = null"
                + " where datname = 'template0'");
      }
      Database database = postgres.server().database("names", "its own");
      postgres.server().provide(database);
      try (Connection connection = database.connect();
          Statement statement = connection.createStatement();
          ResultSet row = statement.executeQuery("select lower('MÜLLER')")) {
        assertThat(row.next()).isTrue();
        assertThat(row.getString(1)).isEqualTo("müller");
      }
    } finally {
      children.stopAll(List.of());
    }
  }

  private static int port(EmbeddedPostgres postgres) {
    return URI.create(postgres.server().admin().jdbcUrl().substring("jdbc:".length())).getPort();
  }
}
