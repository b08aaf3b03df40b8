package dev.frontdesk.launcher.postgres;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, unpacked from the class path. */
final class PostgresBinaries {
  private static final int OWNER_MAY_EXECUTE = 0b001_000_000;

  private PostgresBinaries() {}

  /** The folder of the programs. It appears whole or not at all, and anew for each release. */
  static Path unpackedIn(Path parent) throws IOException {
    String system =
        System.getProperty("os.name").startsWith("Mac")
            ? "darwin"
            : System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String architecture =
        System.getProperty("os.arch").replace("amd64", "x86_64").replace("aarch64", "arm_64");
    URL archive =
        PostgresBinaries.class.getResource("/postgres-" + system + "-" + architecture + ".txz");
    if (archive == null) {
      throw new LaunchException(
          "There is no embedded PostgreSQL for "
              + system
              + " on "
              + architecture
              + ". Give --database-url.");
    }
    Path home =
        parent.resolve(
            "programs-" + Long.toHexString(archive.openConnection().getContentLengthLong()));
    if (!Files.isDirectory(home)) {
      Path draft = parent.resolve("programs.new");
      OwnerOnlyFiles.deleteTree(draft);
      try (TarArchiveInputStream tar =
          new TarArchiveInputStream(
              new XZInputStream(new BufferedInputStream(archive.openStream())))) {
        for (TarArchiveEntry entry = tar.getNextEntry();
            entry != null;
            entry = tar.getNextEntry()) {
          unpack(entry, tar, OwnerOnlyFiles.folder(draft));
        }
      }
      OwnerOnlyFiles.rename(draft, home);
    }
    return home.resolve("bin");
  }

  private static void unpack(TarArchiveEntry entry, InputStream content, Path folder)
      throws IOException {
    Path path = entry.resolveIn(folder);
    OwnerOnlyFiles.folder(requireNonNull(path.getParent()));
    if (entry.isSymbolicLink()) {
      Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
    } else if (entry.isLink()) {
      Files.createLink(path, folder.resolve(entry.getLinkName()));
    } else if (!entry.isDirectory()) {
      try (FileChannel file = OwnerOnlyFiles.open(path)) {
        content.transferTo(Channels.newOutputStream(file));
      }
      if ((entry.getMode() & OWNER_MAY_EXECUTE) != 0) {
        Files.setPosixFilePermissions(path, OwnerOnlyFiles.EXECUTABLE);
      }
    }
  }
}
