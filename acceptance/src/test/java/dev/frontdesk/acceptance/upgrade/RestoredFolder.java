package dev.frontdesk.acceptance.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.TestPostgres;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.backup.Restore;
import dev.frontdesk.launcher.postgres.Database;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Builds a release's data folder from its backup and its dumps. The names of files, secrets and
 * databases are spelled out here, so that they cannot change along with the launcher's.
 */
final class RestoredFolder {
  /** The fixtures' visits and time off lie beyond this year, and are left where they are. */
  static final int FAR_AHEAD = 2090;

  private RestoredFolder() {}

  /**
   * Fills the folder.
   *
   * @param later how far the release's past is moved, so that nothing in it has expired
   * @param edit is applied to each dump
   */
  static void make(Path data, Release release, Duration later, UnaryOperator<String> edit)
      throws IOException, SQLException {
    Restore.into(data, release.backup());
    assertWhole(data, release.backup());
    Properties secrets = new Properties();
    try (Reader file = Files.newBufferedReader(data.resolve("secrets.properties"))) {
      secrets.load(file);
    }
    Path version = data.resolve("postgres/cluster/PG_VERSION");
    String released = Files.readString(version);
    OwnerOnlyFiles.deleteTree(version.getParent());
    try (TestPostgres postgres =
        TestPostgres.startIn(data, secrets.getProperty("postgres.password"))) {
      assertThat(version)
          .as("PostgreSQL opens only a cluster of its own major version")
          .hasContent(released);
      for (Service service : Service.MOUNTED) {
        Database database =
            postgres
                .server()
                .database(
                    "frontdesk_" + service.id(),
                    secrets.getProperty(service.id() + ".database-password"));
        postgres.server().provide(database);
        Sql.run(database, edit.apply(Files.readString(release.dump(service))));
        assertThat(Sql.emptyTables(database)).isEmpty();
        // Scheduling publishes today's hours only if it knows its last ones to be old.
        moveInTime(database, service == Service.SCHEDULING ? later.minusDays(30) : later);
      }
    }
  }

  private static void assertWhole(Path data, Path backup) throws IOException {
    try (ZipFile zip = new ZipFile(backup.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        Path restored = data.resolve(entry.getName());
        if (entry.isDirectory()) {
          assertThat(restored).isDirectory();
        } else if (!entry.getName().equals("frontdesk-backup")) {
          assertThat(restored).hasBinaryContent(zip.getInputStream(entry).readAllBytes());
        }
      }
    }
  }

  private static void moveInTime(Database database, Duration later) throws SQLException {
    for (String column :
        Sql.list(
            database,
            "select table_name || ' ' || column_name from information_schema.columns"
                + " where table_schema = 'public' and udt_name = 'timestamptz'")) {
      String[] name = column.split(" ", 2);
      Sql.run(
          database,
          "update %1$s set %2$s = %2$s + interval '%3$d seconds' where %2$s between '2000-01-01' and '%4$d-01-01'"
              .formatted(name[0], name[1], later.toSeconds(), FAR_AHEAD));
    }
  }
}
