package dev.frontdesk.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A zip file of paths below a data folder, while it is being written. Its last entry is a manifest,
 * so a file that was cut short is never taken for a backup.
 */
final class BackupFile implements AutoCloseable {
  static final String MANIFEST = "frontdesk-backup";
  static final String FORMAT = "format=1\n";

  private final Path data;
  private final Path target;
  private final Path draft;
  private final FileChannel channel;
  private final ZipOutputStream zip;

  BackupFile(Path data, Path target) throws IOException {
    this.data = data;
    this.target = target;
    this.draft = target.resolveSibling(target.getFileName() + ".new");
    Files.deleteIfExists(draft);
    this.channel = OwnerOnlyFiles.open(draft);
    this.zip = new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
    zip.setLevel(Deflater.BEST_SPEED);
  }

  /**
   * Adds a file, or a folder with all in it that passes the test. A running server may remove any
   * of it meanwhile.
   */
  void add(Path path, Predicate<Path> wanted) throws IOException {
    try {
      if (Files.isDirectory(path)) {
        List<Path> entries;
        try (Stream<Path> all = Files.list(path)) {
          entries = all.filter(wanted).sorted().toList();
        }
        zip.putNextEntry(new ZipEntry(data.relativize(path) + "/"));
        for (Path entry : entries) {
          add(entry, wanted);
        }
      } else {
        try (InputStream content = Files.newInputStream(path)) {
          zip.putNextEntry(new ZipEntry(data.relativize(path).toString()));
          content.transferTo(zip);
        }
      }
    } catch (NoSuchFileException gone) {
      if (Files.exists(path)) {
        throw gone;
      }
    }
  }

  void add(Path path, String text) throws IOException {
    zip.putNextEntry(new ZipEntry(data.relativize(path).toString()));
    zip.write(text.getBytes(UTF_8));
  }

  /** Puts the file on the disk, and only then gives it its name. */
  void finish() throws IOException {
    add(data.resolve(MANIFEST), FORMAT);
    zip.finish();
    zip.flush();
    channel.force(true);
    OwnerOnlyFiles.rename(draft, target);
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(draft);
    }
  }
}
