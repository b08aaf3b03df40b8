package dev.frontdesk.launcher;

import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** An exclusive lock on the folder that holds all of a system's state. */
public final class DataFolder implements AutoCloseable {
  /** Closing any channel to a file drops this process's lock on it, so none is opened twice. */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel lock;

  private DataFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  public static DataFolder open(Path given) throws IOException {
    Optional<DataFolder> folder = openUnlessInUse(given);
    if (folder.isEmpty()) {
      throw new LaunchException(
          "Frontdesk is already running on "
              + given.toRealPath()
              + ". Stop it, or choose another folder with --data.");
    }
    return folder.get();
  }

  public static Optional<DataFolder> openUnlessInUse(Path given) throws IOException {
    if (Files.exists(given) && !Files.isDirectory(given)) {
      throw new LaunchException(given + " is a file. Give --data a folder.");
    }
    Path path = OwnerOnlyFiles.folder(given).toRealPath();
    makePrivate(path);
    if (!OPEN.add(path)) {
      return Optional.empty();
    }
    boolean locked = false;
    try {
      // The system drops the lock when its holder ends, however that happens.
      FileChannel lock = OwnerOnlyFiles.open(path.resolve(DataLayout.LOCK));
      locked = lock.tryLock() != null;
      if (!locked) {
        lock.close();
        return Optional.empty();
      }
      return Optional.of(new DataFolder(path, lock));
    } finally {
      if (!locked) {
        OPEN.remove(path);
      }
    }
  }

  /** Closing a folder that others use, such as /tmp, would break them. */
  private static void makePrivate(Path path) throws IOException {
    if (OwnerOnlyFiles.EXECUTABLE.equals(Files.getPosixFilePermissions(path))) {
      return;
    }
    try (Stream<Path> entries = Files.list(path)) {
      if (!Files.exists(path.resolve(DataLayout.LOCK))
          && entries.anyMatch(entry -> !entry.endsWith("lost+found"))) {
        throw new LaunchException(
            path
                + " holds other files and is open to other users. Give --data a new or empty"
                + " folder.");
      }
    }
    Files.setPosixFilePermissions(path, OwnerOnlyFiles.EXECUTABLE);
  }

  public DataLayout layout() {
    return new DataLayout(path);
  }

  @Override
  public void close() throws IOException {
    if (lock.isOpen()) {
      lock.close();
      OPEN.remove(path);
    }
  }
}
