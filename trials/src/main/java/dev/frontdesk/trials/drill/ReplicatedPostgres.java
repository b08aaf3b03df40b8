package dev.frontdesk.trials.drill;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.launcher.postgres.EmbeddedPostgres;
import dev.frontdesk.launcher.process.ChildProcess;
import dev.frontdesk.launcher.process.ChildProcesses;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import dev.frontdesk.launcher.process.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A primary and its synchronous standby, in a temporary folder. Nothing restarts either. */
final class ReplicatedPostgres implements AutoCloseable {

  private final String password = UUID.randomUUID().toString();
  private final Path folder;
  private final ChildProcesses children;
  private final EmbeddedPostgres primary;
  private final EmbeddedPostgres standby;
  private @Nullable ChildProcess primaryProcess;

  ReplicatedPostgres() throws IOException {
    folder = Files.createTempDirectory("frontdesk-servers");
    children = new ChildProcesses(folder);
    primary = new EmbeddedPostgres(folder.resolve("primary"), password);
    standby = new EmbeddedPostgres(folder.resolve("standby"), password);
  }

  /** Returns once every commit waits for the standby. */
  void start() throws IOException {
    ChildProcess first = primary.start(children);
    primaryProcess = first;
    first.stop();
    Path copy = EmbeddedPostgres.clusterIn(folder.resolve("standby"));
    copyTree(EmbeddedPostgres.clusterIn(folder.resolve("primary")), copy);
    first.start();
    Files.createFile(copy.resolve("standby.signal"));
    Files.writeString(
        copy.resolve("postgresql.auto.conf"),
        "primary_conninfo = 'host=%s port=%d user=postgres password=%s'%n"
            .formatted(Ports.LOOPBACK, primary.port(), password));
    children.add("standby", standby).start();
    ask(primary, "alter system set synchronous_standby_names = '*'");
    ask(primary, "select pg_reload_conf()");
    FaultInjector.await(
        "the standby is synchronous",
        () ->
            ask(
                primary,
                "select exists (select from pg_stat_replication where sync_state = 'sync')"));
  }

  /** The standby comes first, so that the services must tell the two apart from the start. */
  String url() {
    return "postgresql://postgres:%1$s@%2$s:%3$d,%2$s:%4$d/postgres"
        .formatted(password, Ports.LOOPBACK, standby.port(), primary.port());
  }

  void failOver() {
    FaultInjector.kill(List.of(requireNonNull(primaryProcess)));
    if (!ask(standby, "select pg_promote()")) {
      throw new LaunchException("The standby was not promoted.");
    }
  }

  /** Runs a statement, and says whether it gave true. */
  private static boolean ask(EmbeddedPostgres server, String sql) {
    try (Connection connection = server.server().admin().connect();
        Statement statement = connection.createStatement()) {
      if (!statement.execute(sql)) {
        return false;
      }
      ResultSet row = statement.getResultSet();
      return row.next() && row.getBoolean(1);
    } catch (SQLException e) {
      throw new LaunchException("A statement failed: " + e.getMessage(), e);
    }
  }

  private static void copyTree(Path from, Path to) throws IOException {
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path path : paths.toList()) {
        Files.copy(path, to.resolve(from.relativize(path)));
      }
    }
  }

  @Override
  public void close() throws IOException {
    children.stopAll(List.of());
    OwnerOnlyFiles.deleteTree(folder);
  }
}
