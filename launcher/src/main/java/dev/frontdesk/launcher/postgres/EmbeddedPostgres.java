package dev.frontdesk.launcher.postgres;

import dev.frontdesk.launcher.process.ChildProcess;
import dev.frontdesk.launcher.process.ChildProcesses;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import dev.frontdesk.launcher.process.Port;
import dev.frontdesk.launcher.process.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** A PostgreSQL server of the data folder's own: durable, on loopback, and behind a password. */
public final class EmbeddedPostgres implements ChildProcess.Recipe {
  private static final String SUPERUSER = "postgres";
  private static final int PORT_LINE = 3;
  private static final int STATUS_LINE = 7;

  /** On the command line, so that no file in the cluster can turn them off. */
  private static final List<String> SETTINGS =
      List.of(
          "--listen_addresses=" + Ports.LOOPBACK,
          "--unix_socket_directories=",
          "--fsync=on",
          "--synchronous_commit=on",
          "--full_page_writes=on",
          "--wal_sync_method="
              + (System.getProperty("os.name").startsWith("Mac")
                  ? "fsync_writethrough"
                  : "fdatasync"),
          "--password_encryption=scram-sha-256",
          "--max_connections=300",
          // Only what the data fills is ever resident.
          "--shared_buffers=512MB",
          "--max_wal_size=2GB");

  /**
   * PostgreSQL does not watch its standard input, so a shell does, and asks for a fast shutdown at
   * its end. The shell is a grandchild, because PostgreSQL takes any child's death for a crash.
   */
  private static final String STOP_AT_END_OF_INPUT =
      "exec 3<&0; ( (trap '' HUP TERM; read -r _ <&3; kill -INT $$) >/dev/null 2>&1 & ); exec"
          + " \"$@\" 3<&- </dev/null";

  private final Path folder;
  private final Path programs;
  private final Path cluster;
  private final PostgresUser user;
  private final Port port;
  private final String password;

  public EmbeddedPostgres(Path folder, String password) throws IOException {
    this(folder, password, PostgresUser.forThisProcess());
  }

  EmbeddedPostgres(Path folder, String password, PostgresUser user) throws IOException {
    this.folder = OwnerOnlyFiles.folder(folder);
    this.programs = PostgresBinaries.unpackedIn(folder);
    this.cluster = clusterIn(folder);
    this.user = user;
    this.port = Port.any();
    this.password = password;
  }

  public static Path clusterIn(Path folder) {
    return folder.resolve("cluster");
  }

  /** The way into a cluster that another process has started. */
  public static Database running(Path cluster, String password) throws IOException {
    List<String> lines = lockFile(cluster);
    if (lines.size() <= PORT_LINE) {
      throw new LaunchException("Frontdesk is starting or stopping. Try again in a moment.");
    }
    return server(lines.get(PORT_LINE), password).admin();
  }

  /** What a server writes about itself, once it has started. */
  private static List<String> lockFile(Path cluster) throws IOException {
    try {
      return Files.readAllLines(cluster.resolve("postmaster.pid"));
    } catch (NoSuchFileException e) {
      return List.of();
    }
  }

  private static DatabaseServer server(String port, String password) {
    return new DatabaseServer(Ports.LOOPBACK + ":" + port, "postgres", "", SUPERUSER, password);
  }

  /** Its port now. */
  public int port() {
    return port.number();
  }

  /** Where it is now. Each start may move it to another port. */
  public DatabaseServer server() {
    return server(Integer.toString(port.number()), password);
  }

  /** Makes the cluster if there is none, and waits until the server answers. */
  public ChildProcess start(ChildProcesses children) throws IOException {
    if (!Files.isDirectory(cluster)) {
      initialise(children);
    }
    ChildProcess postgres = children.add("postgres", this);
    postgres.start();
    return postgres;
  }

  @Override
  public ProcessBuilder prepare() throws IOException {
    port.secure();
    user.handOver(cluster);
    // The folder's lock shows that no server runs here, but the id in this file may be in use
    // again.
    Files.deleteIfExists(cluster.resolve("postmaster.pid"));
    List<String> command =
        new ArrayList<>(List.of("/bin/sh", "-c", STOP_AT_END_OF_INPUT, "postgres"));
    command.addAll(
        user.command(
            List.of(
                programs.resolve("postgres").toString(),
                "-D",
                cluster.toString(),
                "--port=" + port.number())));
    command.addAll(SETTINGS);
    return process(command);
  }

  @Override
  public boolean isReady() {
    try {
      // Until this server says that it listens, whatever answers on its port is another program.
      List<String> lines = lockFile(cluster);
      if (lines.size() <= STATUS_LINE || !lines.get(STATUS_LINE).startsWith("ready")) {
        return false;
      }
      server().admin().connect().close();
      return true;
    } catch (IOException e) {
      throw new LaunchException("Cannot read " + cluster + ": " + LaunchException.reason(e), e);
    } catch (SQLException e) {
      if (String.valueOf(e.getSQLState()).startsWith("28")) {
        throw new LaunchException(
            "PostgreSQL in "
                + cluster
                + " does not know the data folder's password. Restore the secrets file that was"
                + " made with it.",
            e);
      }
      return false;
    }
  }

  @Override
  public void releasePorts() {
    port.release();
  }

  /** Works beside the real place, so that a start that is cut short leaves no half of a cluster. */
  private void initialise(ChildProcesses children) throws IOException {
    Path draft = folder.resolve("cluster.new");
    Path passwordFile = folder.resolve("password");
    OwnerOnlyFiles.deleteTree(draft);
    user.handOver(OwnerOnlyFiles.folder(draft));
    OwnerOnlyFiles.write(passwordFile, password + "\n");
    List<String> initdb =
        List.of(
            programs.resolve("initdb").toString(),
            "--pgdata=" + draft,
            "--username=" + SUPERUSER,
            "--pwfile=" + passwordFile,
            "--auth=scram-sha-256",
            "--encoding=UTF8",
            "--locale=C",
            "--locale-provider=builtin",
            "--builtin-locale=C.UTF-8",
            "--data-checksums",
            // The detail of a broken constraint would put a name or an address into the log.
            "--set=log_error_verbosity=terse");
    try {
      children.add("initdb", () -> process(user.command(initdb))).runToEnd();
    } finally {
      Files.deleteIfExists(passwordFile);
    }
    OwnerOnlyFiles.rename(draft, cluster);
  }

  private ProcessBuilder process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
    // A locale that the machine lacks stops PostgreSQL, and on macOS so does none at all.
    builder.environment().put("LC_ALL", "C");
    return builder;
  }
}
