package dev.frontdesk.acceptance.compatibility;

import dev.frontdesk.acceptance.upgrade.Migrations;
import dev.frontdesk.acceptance.upgrade.Release;
import dev.frontdesk.launcher.DataLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Each side of Frontdesk that others build on. A release has a file of promises for each. */
public enum Surface {
  CONTRACT(Contract::served),
  JAVA_CLIENT(JavaClient::built),
  COMMANDS(CommandLine::built),
  SETTINGS(SettingNames::built),
  MIGRATIONS(() -> new Promises(Migrations.digests())),
  DATA_FOLDER(Surface::dataFolder);

  // An enum's constants are meant to be immutable, and these readers hold nothing.
  @SuppressWarnings("ImmutableEnumChecker")
  private final Reader reader;

  private interface Reader {
    Promises read() throws IOException;
  }

  Surface(Reader reader) {
    this.reader = reader;
  }

  /** Stores what this build offers as the release's promises. */
  public void record(Release release) throws IOException {
    Files.writeString(
        file(release),
        "# Made by release %s. Never edit it. See docs/compatibility.md.\n%s\n"
            .formatted(release, String.join("\n", today().facts())));
  }

  Promises today() throws IOException {
    return reader.read();
  }

  Promises promisedBy(Release release) throws IOException {
    return Promises.parse(Files.readString(file(release)));
  }

  private Path file(Release release) {
    return release.folder().resolve(name().toLowerCase(Locale.ROOT).replace('_', '-') + ".txt");
  }

  /** The names that a start looks for. No one folder has them all. */
  private static Promises dataFolder() {
    DataLayout layout = new DataLayout(Path.of(""));
    SortedSet<String> facts = new TreeSet<>();
    Stream.concat(
            layout.settingsAndSecrets().stream(),
            Stream.of(layout.cluster(), layout.unfinishedRestore(), Path.of(DataLayout.LOCK)))
        .forEach(path -> facts.add("path " + path));
    return new Promises(facts);
  }
}
