package dev.frontdesk.acceptance.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.launcher.Service;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The services' migration files. */
public final class Migrations {
  private Migrations() {}

  /** A line for each file, which changes with any character of it. */
  public static SortedSet<String> digests() throws IOException {
    SortedSet<String> lines = new TreeSet<>();
    for (Service service : Service.MOUNTED) {
      for (Path file : of(service)) {
        String text = Files.readString(file).replace("\r\n", "\n");
        lines.add(service.id() + " " + file.getFileName() + " " + sha256(text));
      }
    }
    return lines;
  }

  /** In the order in which they run. */
  static List<Path> of(Service service) throws IOException {
    Path main = Frontdesk.PROJECT.resolve(service.module()).resolve("src/main");
    assertThat(main.resolve("java/db"))
        .as("migrations in Java, which no test reads")
        .doesNotExist();
    try (Stream<Path> files = Files.list(main.resolve("resources/db/migration"))) {
      return files.sorted(Comparator.comparing(Migrations::version)).toList();
    }
  }

  private static Version version(Path file) {
    String name = file.getFileName().toString();
    assertThat(name).as("the name of a migration").matches("V\\d[\\d._]*?__.+\\.sql");
    return Version.parse(name.substring(1, name.indexOf("__")).replace('_', '.'));
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
