package dev.frontdesk.release;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Leaves each library in an installation once. A jar that several programs have moves to {@code
 * lib/shared}, and each of them gets a link to it.
 */
public final class SharedLibraries {

  /**
   * Quarkus finds a service's folder from the real place of this small jar, so each keeps its own.
   */
  private static final String RUNNER = "quarkus-bootstrap-runner";

  private SharedLibraries() {}

  /** Takes the installation's {@code lib} folder. */
  public static void main(String[] arguments) throws IOException {
    Path lib = Path.of(arguments[0]);
    Path shared = Files.createDirectories(lib.resolve("shared"));
    for (List<Path> copies : sameJars(lib)) {
      if (copies.size() > 1 && !copies.get(0).getFileName().toString().contains(RUNNER)) {
        // A jar that is run stays where it is, since Java looks for its libraries beside the real
        // file.
        Optional<Path> program =
            copies.stream().filter(copy -> lib.relativize(copy).getNameCount() == 2).findFirst();
        Path one =
            program.isPresent()
                ? program.get()
                : Files.copy(copies.get(0), shared.resolve(copies.get(0).getFileName()));
        copies.remove(one);
        for (Path copy : copies) {
          Files.delete(copy);
          Files.createSymbolicLink(copy, requireNonNull(copy.getParent()).relativize(one));
        }
      }
    }
  }

  /** The jars, grouped by content, since the programs name them in different ways. */
  private static List<List<Path>> sameJars(Path lib) throws IOException {
    List<List<Path>> groups = new ArrayList<>();
    try (Stream<Path> files = Files.walk(lib)) {
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
        groupOf(jar, groups).add(jar);
      }
    }
    return groups;
  }

  private static List<Path> groupOf(Path jar, List<List<Path>> groups) throws IOException {
    for (List<Path> group : groups) {
      if (Files.size(group.get(0)) == Files.size(jar) && Files.mismatch(group.get(0), jar) < 0) {
        return group;
      }
    }
    groups.add(new ArrayList<>());
    return groups.get(groups.size() - 1);
  }
}
