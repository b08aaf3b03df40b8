package dev.frontdesk.launcher;

import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.OwnerOnly;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The folder that holds all of a system's state. Only one launcher has it open at a time. */
final class DataFolder implements AutoCloseable {
  private static final String LOCK = "frontdesk.lock";

  /** Closing any channel to a file drops this process's lock on it, so none is opened twice. */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel lock;

  /** What a folder remembers about itself, each as a file that explains itself. */
  enum Mark {
    DEMO("This folder holds demo data with well-known passwords, and starts only on loopback."),
    SET_UP("The first start has finished."),
    EXTERNAL_DATABASE("The databases of this folder are on the server that --database-url names.");

    private final String meaning;

    Mark(String meaning) {
      this.meaning = meaning;
    }
  }

  private DataFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  static DataFolder open(Path given) throws IOException {
    if (Files.exists(given) && !Files.isDirectory(given)) {
      throw new LaunchException(given + " is a file. Give --data a folder.");
    }
    Path path = OwnerOnly.folder(given).toRealPath();
    makePrivate(path);
    if (!OPEN.add(path)) {
      throw inUse(path);
    }
    boolean locked = false;
    try {
      // The system drops the lock when its holder ends, however that happens.
      FileChannel lock = OwnerOnly.open(path.resolve(LOCK));
      locked = lock.tryLock() != null;
      if (!locked) {
        lock.close();
        throw inUse(path);
      }
      return new DataFolder(path, lock);
    } finally {
      if (!locked) {
        OPEN.remove(path);
      }
    }
  }

  /** Closing a folder that others use, such as /tmp, would break them. */
  private static void makePrivate(Path path) throws IOException {
    if (OwnerOnly.EXECUTABLE.equals(Files.getPosixFilePermissions(path))) {
      return;
    }
    try (Stream<Path> entries = Files.list(path)) {
      if (!Files.exists(path.resolve(LOCK))
          && entries.anyMatch(entry -> !entry.endsWith("lost+found"))) {
        throw new LaunchException(
            path
                + " holds other files and is open to other users. Give --data a new or empty"
                + " folder.");
      }
    }
    Files.setPosixFilePermissions(path, OwnerOnly.EXECUTABLE);
  }

  private static LaunchException inUse(Path path) {
    return new LaunchException(
        "Frontdesk is already running on "
            + path
            + ". Stop it, or choose another folder with --data.");
  }

  Path path() {
    return path;
  }

  Path mail() {
    return path.resolve("mail");
  }

  Path routes() {
    return path.resolve("routes.json");
  }

  Path secrets() {
    return path.resolve("secrets.properties");
  }

  Path postgres() {
    return path.resolve("postgres");
  }

  boolean has(Mark mark) {
    return Files.exists(file(mark));
  }

  void mark(Mark mark) throws IOException {
    OwnerOnly.write(file(mark), mark.meaning + "\n");
  }

  private Path file(Mark mark) {
    return path.resolve(mark.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  @Override
  public void close() throws IOException {
    if (lock.isOpen()) {
      lock.close();
      OPEN.remove(path);
    }
  }
}
