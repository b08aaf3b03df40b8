package dev.frontdesk.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.frontdesk.launcher.DataFolder;
import dev.frontdesk.launcher.DataLayout;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** Makes a new data folder from a backup. It never writes over one that holds anything. */
public final class Restore {
  private Restore() {}

  public static void into(Path given, Path backup) {
    Path folder = given.toAbsolutePath().normalize();
    if (!Files.isRegularFile(backup)) {
      throw new LaunchException("There is no file " + backup + ".");
    }
    try {
      requireEmpty(folder);
      try (DataFolder data = DataFolder.open(folder)) {
        unpackWhole(backup, data.layout());
      }
    } catch (ZipException | EOFException e) {
      throw damaged(backup);
    } catch (IOException e) {
      throw new LaunchException(
          "Cannot restore into " + folder + ": " + LaunchException.reason(e), e);
    }
  }

  private static void requireEmpty(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> entries = Files.list(folder)) {
        Set<String> harmless = Set.of("lost+found", DataLayout.LOCK);
        if (!entries.allMatch(entry -> harmless.contains(entry.getFileName().toString()))) {
          throw new LaunchException(
              folder + " is not empty, and a restore replaces nothing. Give --data a new folder.");
        }
      }
    }
  }

  /**
   * Unpacks into a draft folder, and deletes that folder last: {@code up} recognises an interrupted
   * restore by it.
   */
  private static void unpackWhole(Path backup, DataLayout data) throws IOException {
    Path draft = OwnerOnlyFiles.folder(data.unfinishedRestore());
    try {
      unpack(backup, draft);
    } catch (IOException | LaunchException e) {
      OwnerOnlyFiles.deleteTree(draft);
      throw e;
    }
    try (Stream<Path> entries = Files.list(draft)) {
      for (Path entry : entries.toList()) {
        OwnerOnlyFiles.rename(entry, data.path().resolve(entry.getFileName()));
      }
    }
    Files.delete(draft);
  }

  /** A stream checks each entry's CRC, as a ZipFile would not. */
  private static void unpack(Path backup, Path folder) throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(new BufferedInputStream(Files.newInputStream(backup)))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path path = folder.resolve(entry.getName()).normalize();
        if (entry.getName().equals(BackupFile.MANIFEST)) {
          if (!new String(zip.readAllBytes(), UTF_8).equals(BackupFile.FORMAT)) {
            throw new LaunchException(
                backup + " was made by a newer Frontdesk. Restore it with that.");
          }
          return;
        } else if (!path.startsWith(folder)) {
          break;
        } else if (entry.isDirectory()) {
          OwnerOnlyFiles.folder(path);
        } else {
          OwnerOnlyFiles.folder(requireNonNull(path.getParent()));
          try (FileChannel file = OwnerOnlyFiles.open(path)) {
            zip.transferTo(Channels.newOutputStream(file));
            file.force(true);
          }
        }
      }
    }
    throw damaged(backup);
  }

  private static LaunchException damaged(Path backup) {
    return new LaunchException(backup + " is not a whole Frontdesk backup. Nothing was restored.");
  }
}
