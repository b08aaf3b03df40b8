package dev.frontdesk.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {

  @TempDir Path folder;
  @TempDir Path jars;

  @Test
  void aWholeArchiveIsUsedUntilAJarChanges() throws IOException {
    ClassArchive archive = written(new byte[] {1, 2, 3, 4});
    assertThat(archive.options()).anyMatch(option -> option.startsWith("-XX:SharedArchiveFile="));

    Files.writeString(jars.resolve("app.jar"), "another release");

    assertThat(archive.options())
        .anyMatch(option -> option.startsWith("-XX:ArchiveClassesAtExit="));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void oneWhoseWriterWasKilledIsMadeAgain() throws IOException {
    assertThat(written(new byte[4096]).options())
        .anyMatch(option -> option.startsWith("-XX:ArchiveClassesAtExit="));
  }

  @Test
  void noneIsMadeWithAnOptionThatMightRuleItOut() {
    assertThat(ClassArchive.isPossible(List.of("-Xmx1g", "-Xshare:off"))).isFalse();
  }

  private ClassArchive written(byte[] content) throws IOException {
    Files.writeString(jars.resolve("app.jar"), "a release");
    ClassArchive archive = new ClassArchive(folder, jars);
    Files.write(Path.of(archive.options().get(1).split("=", 2)[1]), content);
    archive.keep();
    return archive;
  }
}
