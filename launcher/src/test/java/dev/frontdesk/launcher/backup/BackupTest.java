package dev.frontdesk.launcher.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder whose system is stopped. A running one is backed up in the acceptance tests. */
class BackupTest {
  @TempDir Path scratch;
  private Path data;
  private Path backup;
  private Path restored;

  @BeforeEach
  void aDataFolder() throws IOException {
    data = OwnerOnlyFiles.folder(scratch.resolve("data"));
    backup = scratch.resolve("backup.zip");
    restored = scratch.resolve("restored");
    Files.createDirectories(data.resolve("postgres/cluster/pg_twophase"));
    Files.createDirectories(data.resolve("logs"));
    for (String file :
        List.of(
            "set-up",
            "secrets.properties",
            "postgres/cluster/PG_VERSION",
            "postgres/cluster/postmaster.pid",
            "logs/booking.log")) {
      Files.writeString(data.resolve(file), file.repeat(100));
    }
  }

  @Test
  void theClusterAndTheSecretsComeBackAndNothingElse() throws IOException {
    Backup.write(data, backup);
    Restore.into(restored, backup);

    try (Stream<Path> paths = Files.walk(restored)) {
      assertThat(paths.map(path -> restored.relativize(path).toString()))
          .containsExactlyInAnyOrder(
              "",
              "frontdesk.lock",
              "set-up",
              "secrets.properties",
              "postgres",
              "postgres/cluster",
              "postgres/cluster/PG_VERSION",
              "postgres/cluster/pg_twophase");
    }
    assertThat(restored.resolve("secrets.properties"))
        .hasSameTextualContentAs(data.resolve("secrets.properties"));
    assertThat(Files.getPosixFilePermissions(backup))
        .allMatch(permission -> permission.name().startsWith("OWNER"));
  }

  @Test
  void aBackupThatIsCutShortOrChangedRestoresNothing() throws IOException {
    Backup.write(data, backup);
    byte[] whole = Files.readAllBytes(backup);
    String text = new String(whole, ISO_8859_1);
    byte[] changed = whole.clone();
    changed[text.indexOf("secrets.properties") + "secrets.properties".length() + 5] ^= 1;
    byte[] betweenEntries = Arrays.copyOf(whole, text.lastIndexOf("PK\3\4"));

    for (byte[] damaged :
        List.of(new byte[0], Arrays.copyOf(whole, 200), betweenEntries, changed)) {
      Files.write(backup, damaged);
      assertThatThrownBy(() -> Restore.into(restored, backup))
          .hasMessageContaining("not a whole Frontdesk backup");
      assertThat(restored.toFile().list()).containsExactly("frontdesk.lock");
    }
  }

  @Test
  void anEntryCannotLeaveTheFolder() throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(backup))) {
      zip.putNextEntry(new ZipEntry("../../escaped"));
    }

    assertThatThrownBy(() -> Restore.into(restored, backup))
        .hasMessageContaining("not a whole Frontdesk backup");
    assertThat(scratch.resolve("escaped")).doesNotExist();
  }

  @Test
  void nothingIsWrittenOver() {
    Backup.write(data, backup);

    assertThatThrownBy(() -> Backup.write(data, backup)).hasMessageContaining("exists already");
    assertThatThrownBy(() -> Restore.into(data, backup)).hasMessageContaining("is not empty");
  }

  @Test
  void aFolderWithoutADatabaseIsRefused() throws IOException {
    assertThatThrownBy(() -> Backup.write(restored, backup))
        .hasMessageContaining("holds no Frontdesk");
    Files.createFile(data.resolve("external-database"));
    assertThatThrownBy(() -> Backup.write(data, backup)).hasMessageContaining("on another server");
    assertThat(backup).doesNotExist();
  }
}
