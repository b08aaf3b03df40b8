package dev.frontdesk.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A service's classes in the form that the JVM can map without parsing them, which shortens a
 * start. The JVM writes the archive when it exits. It fits only the jars and the runtime that wrote
 * it.
 */
final class ClassArchive {

  static final Duration LONGEST_WRITE = Duration.ofMinutes(1);

  private static final String QUIET = "-Xlog:cds*=off";

  private final Path folder;
  private final Path program;
  private final Path draft;
  private volatile @Nullable Path wanted;

  /**
   * @param folder holds nothing else
   * @param program the folder of the service's jars
   */
  ClassArchive(Path folder, Path program) {
    this.folder = folder;
    this.program = program;
    this.draft = folder.resolve("draft");
  }

  /** A JVM refuses to start if it is to write an archive and cannot, as with some options. */
  static boolean isPossible(List<String> userOptions) {
    return System.getProperty("java.vm.info", "").contains("sharing")
        && userOptions.stream().allMatch(option -> option.matches("-Xm.*|-D.*"));
  }

  /** The options for the next start: to use the archive that fits, or else to write one. */
  List<String> options() throws IOException {
    Path fitting = folder.resolve(fingerprint() + ".jsa");
    if (Files.exists(fitting)) {
      wanted = null;
      return List.of(QUIET, "-XX:SharedArchiveFile=" + fitting);
    }
    wanted = fitting;
    OwnerOnlyFiles.deleteTree(folder);
    OwnerOnlyFiles.folder(folder);
    return List.of(QUIET, "-XX:ArchiveClassesAtExit=" + draft);
  }

  boolean isBeingMade() {
    return wanted != null;
  }

  /**
   * Keeps what the JVM has written, if it is whole: the header is written last. A torn archive
   * could crash every later start, so it is synced first.
   */
  void keep() throws IOException {
    Path fitting = wanted;
    wanted = null;
    if (fitting == null || !Files.exists(draft)) {
      return;
    }
    try (FileChannel file = FileChannel.open(draft)) {
      ByteBuffer magic = ByteBuffer.allocate(Integer.BYTES);
      if (file.read(magic) < Integer.BYTES || magic.getInt(0) == 0) {
        return;
      }
      file.force(true);
    }
    OwnerOnlyFiles.rename(draft, fitting);
  }

  private String fingerprint() throws IOException {
    StringBuilder facts =
        new StringBuilder(System.getProperty("java.home")).append(Runtime.version());
    try (Stream<Path> files = Files.walk(program)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        facts.append(file).append(Files.size(file)).append(Files.getLastModifiedTime(file));
      }
    }
    return UUID.nameUUIDFromBytes(facts.toString().getBytes(UTF_8)).toString();
  }
}
