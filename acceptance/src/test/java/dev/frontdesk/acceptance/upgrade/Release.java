package dev.frontdesk.acceptance.upgrade;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.launcher.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder of fixtures that one release made of itself. They are never changed. */
public record Release(Path folder) {
  private static final Path ALL =
      Frontdesk.PROJECT.resolve("acceptance/src/test/resources/upgrade");

  public static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(ALL)) {
      return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
    }
  }

  static Release named(String version) {
    return new Release(ALL.resolve(version));
  }

  /** All that the release stored. */
  Path data() {
    return folder.resolve("data");
  }

  Path dump(Service service) {
    return data().resolve(service.id() + ".sql");
  }

  /** Its cluster holds no tables, since those would take megabytes. The dumps stand in for them. */
  Path backup() {
    return data().resolve("backup.zip");
  }

  /** What the API showed, and the secrets and URLs that the release gave out. */
  Path expected() {
    return data().resolve("expected.json");
  }

  /** The command line's {@code XDG_CONFIG_HOME}, after {@code login}. */
  Path config() {
    return data().resolve("config");
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
