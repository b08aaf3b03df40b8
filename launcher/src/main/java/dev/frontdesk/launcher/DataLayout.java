package dev.frontdesk.launcher;

import dev.frontdesk.launcher.postgres.EmbeddedPostgres;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The paths of the files and folders in a data folder. */
public record DataLayout(Path path) {
  public static final String LOCK = "frontdesk.lock";

  /** What a folder remembers about itself, each as a file that explains itself. */
  public enum Mark {
    DEMO("This folder holds demo data with well-known passwords, and starts only on loopback."),
    BUSY_DEMO("The demo has its second, busy clinic."),
    SET_UP("The first start has finished."),
    EXTERNAL_DATABASE("The databases of this folder are on the server that --database-url names.");

    private final String meaning;

    Mark(String meaning) {
      this.meaning = meaning;
    }
  }

  Path mail() {
    return path.resolve("mail");
  }

  Path texts() {
    return path.resolve("texts");
  }

  Path classes(Service service) {
    return path.resolve("classes").resolve(service.id());
  }

  Path routes() {
    return path.resolve("routes.json");
  }

  public Path secrets() {
    return path.resolve("secrets.properties");
  }

  Path postgres() {
    return path.resolve("postgres");
  }

  public Path cluster() {
    return EmbeddedPostgres.clusterIn(postgres());
  }

  /** A folder that is there only while a restore runs, or after one that was cut short. */
  public Path unfinishedRestore() {
    return path.resolve("restore.new");
  }

  /** All that a backup needs beside the cluster. A folder need not have each. */
  public List<Path> settingsAndSecrets() {
    return Stream.concat(Stream.of(secrets(), routes()), Stream.of(Mark.values()).map(this::file))
        .toList();
  }

  public boolean has(Mark mark) {
    return Files.exists(file(mark));
  }

  void mark(Mark mark) throws IOException {
    OwnerOnlyFiles.write(file(mark), mark.meaning + "\n");
  }

  private Path file(Mark mark) {
    return path.resolve(mark.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }
}
