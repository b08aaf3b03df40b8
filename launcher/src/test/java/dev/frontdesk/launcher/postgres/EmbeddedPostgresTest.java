package dev.frontdesk.launcher.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.launcher.process.Child;
import dev.frontdesk.launcher.process.Children;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedPostgresTest {
  @TempDir Path data;

  /** As root, the second start changes to the other way of not being root, where both work. */
  @Test
  void itsDataOutlivesAKillAndAChangeOfUser() throws Exception {
    RunAs first = RunAs.forThisProcess();
    RunAs second =
        first.equals(RunAs.OWN_NAMESPACE) && RunAs.OTHER_USER.works() ? RunAs.OTHER_USER : first;
    Children children = new Children(data);
    try {
      EmbeddedPostgres before = new EmbeddedPostgres(data.resolve("postgres"), "secret", second);
      Child process = before.start(children);
      before.server().provide(before.server().database("kept", "its own"));
      process.kill();

      EmbeddedPostgres after = new EmbeddedPostgres(data.resolve("postgres"), "secret", first);
      after.start(children);
      try (Connection connection = after.server().database("kept", "its own").connect()) {
        assertThat(connection.getCatalog()).isEqualTo("kept");
      }
      assertThatThrownBy(() -> after.server().provide(after.server().database("kept", "another")))
          .hasMessageContaining("belong to another data folder");
    } finally {
      children.stopAll(List.of());
    }
  }
}
