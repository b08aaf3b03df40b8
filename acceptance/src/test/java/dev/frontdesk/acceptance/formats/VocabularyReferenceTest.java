package dev.frontdesk.acceptance.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class VocabularyReferenceTest {
  private static final Path PAGE = Frontdesk.PROJECT.resolve("docs/vocabulary.md");

  @Test
  void theReferenceSaysWhatTheProfileSays() throws IOException {
    String current = VocabularyReference.of(Frontdesk.anonymous().home().follow("profile").json());
    if (Boolean.getBoolean("rewrite")) {
      Files.writeString(PAGE, current);
    }

    assertThat(Files.readString(PAGE))
        .withFailMessage("docs/vocabulary.md is out of date. Run: %s", VocabularyReference.COMMAND)
        .isEqualTo(current);
  }
}
