package dev.frontdesk.launcher.backup;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.launcher.DataFolder;
import dev.frontdesk.launcher.DataLayout;
import dev.frontdesk.launcher.Secrets;
import dev.frontdesk.launcher.postgres.Database;
import dev.frontdesk.launcher.postgres.EmbeddedPostgres;
import dev.frontdesk.launcher.process.ChildProcesses;
import dev.frontdesk.launcher.process.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.Set;

/**
 * Backs up a data folder, whether or not its system is running. All three databases are of one
 * instant.
 */
public final class Backup {
  /** The server makes these anew. A slot would make it keep its log for ever. */
  private static final Set<String> EMPTIED = Set.of("pg_replslot", "pg_dynshmem", "pg_stat_tmp");

  private static final String LOG = "pg_wal";

  private final DataLayout data;
  private final BackupFile file;

  private Backup(DataLayout data, BackupFile file) {
    this.data = data;
    this.file = file;
  }

  public static void write(Path folder, Path target) {
    DataLayout data = new DataLayout(folder.toAbsolutePath().normalize());
    check(data, target);
    try (BackupFile file = new BackupFile(data.path(), target.toAbsolutePath())) {
      Backup backup = new Backup(data, file);
      Optional<DataFolder> stopped = DataFolder.openUnlessInUse(folder);
      if (stopped.isPresent()) {
        try (DataFolder locked = stopped.get()) {
          new ChildProcesses(locked.layout().path()).awaitLeftovers();
          file.add(data.cluster(), Backup::isKept);
        }
      } else {
        backup.addRunningCluster();
      }
      for (Path small : data.settingsAndSecrets()) {
        file.add(small, any -> true);
      }
      file.finish();
    } catch (IOException e) {
      throw new LaunchException("Cannot write " + target + ": " + LaunchException.reason(e), e);
    } catch (SQLException e) {
      throw new LaunchException(
          "PostgreSQL did not see the backup through: " + e.getMessage() + " Try again.", e);
    }
  }

  private static void check(DataLayout data, Path target) {
    if (data.has(DataLayout.Mark.EXTERNAL_DATABASE)) {
      throw new LaunchException(
          "The databases of "
              + data.path()
              + " are on another server. Back them up there, and keep a copy of "
              + data.secrets()
              + " with them.");
    }
    if (!data.has(DataLayout.Mark.SET_UP) || !Files.isDirectory(data.cluster())) {
      throw new LaunchException(
          data.path() + " holds no Frontdesk. Name its data folder with --data.");
    }
    if (Files.exists(target)) {
      throw new LaunchException(target + " exists already. Choose another name.");
    }
  }

  /**
   * PostgreSQL's low-level base backup: the files as they come, and then the log that mends them.
   */
  private void addRunningCluster() throws IOException, SQLException {
    Path cluster = data.cluster();
    Database admin =
        EmbeddedPostgres.running(cluster, new Secrets(data.secrets()).postgresPassword());
    try (Connection connection = admin.connect();
        Statement statement = connection.createStatement()) {
      // The slot keeps the log from being recycled until this connection ends.
      statement.execute(
          "select pg_create_physical_replication_slot('backup_' || pg_backend_pid(), true, true)");
      statement.execute("select pg_backup_start('frontdesk', true)");
      file.add(cluster, path -> isKept(path) && !path.endsWith(LOG));
      try (ResultSet end =
          statement.executeQuery(
              "select labelfile, pg_walfile_name(lsn) from pg_backup_stop(false)")) {
        end.next();
        String last = end.getString(2);
        file.add(cluster.resolve("backup_label"), end.getString(1));
        // Later segments are old ones that wait to be used again.
        file.add(
            cluster.resolve(LOG),
            path -> Files.isDirectory(path) || path.getFileName().toString().compareTo(last) <= 0);
      }
    }
  }

  private static boolean isKept(Path path) {
    return !path.getFileName().toString().startsWith("postmaster.")
        && !EMPTIED.contains(requireNonNull(path.getParent()).getFileName().toString());
  }
}
