package dev.frontdesk.launcher.postgres;

import com.sun.security.auth.module.UnixSystem;
import dev.frontdesk.launcher.process.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The user that PostgreSQL runs as. PostgreSQL refuses to run as root, yet under a root launcher it
 * must reach a folder that only root may enter.
 *
 * @param prefix what goes before its command
 * @param owner the user id that must own its files
 */
record PostgresUser(List<String> prefix, int owner) {
  private static final int NOBODY = 65534;
  private static final String UID = "unix:uid";

  /** In a user namespace of its own it is no longer root, but still owns root's files. */
  static final PostgresUser OWN_NAMESPACE = new PostgresUser(List.of("unshare", "--user"), 0);

  /** Containers often forbid namespaces. There it is nobody, and keeps root's right to files. */
  static final PostgresUser OTHER_USER =
      new PostgresUser(
          List.of(
              "setpriv",
              "--reuid=" + NOBODY,
              "--regid=" + NOBODY,
              "--clear-groups",
              "--securebits=+no_setuid_fixup",
              "--inh-caps=+dac_override",
              "--ambient-caps=+dac_override"),
          NOBODY);

  static PostgresUser forThisProcess() {
    int user = (int) new UnixSystem().getUid();
    if (user != 0) {
      return new PostgresUser(List.of(), user);
    }
    return Stream.of(OWN_NAMESPACE, OTHER_USER)
        .filter(PostgresUser::works)
        .findFirst()
        .orElseThrow(
            () ->
                new LaunchException(
                    "PostgreSQL does not run as root, and neither unshare nor setpriv works here."
                        + " Start as an ordinary user, or give --database-url."));
  }

  List<String> command(List<String> program) {
    return Stream.concat(prefix.stream(), program.stream()).toList();
  }

  /**
   * Changes the owner of the folder's files. The folder itself comes last, so that an interrupted
   * change is done again.
   */
  void handOver(Path folder) throws IOException {
    if (!prefix.isEmpty() && !Files.getAttribute(folder, UID).equals(owner)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.setAttribute(path, UID, owner, LinkOption.NOFOLLOW_LINKS);
        }
      }
    }
  }

  boolean works() {
    try {
      Process trial =
          new ProcessBuilder(command(List.of("true")))
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      return trial.onExit().join().exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }
}
