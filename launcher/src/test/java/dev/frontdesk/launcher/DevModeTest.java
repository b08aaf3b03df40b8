package dev.frontdesk.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DevModeTest {
  @TempDir Path home;

  @Test
  void itRunsOneModuleAndWatchesItsResourcesButNotItsMigrations() throws IOException {
    for (String name : List.of("messages/booking.properties", "db/migration/V1__first.sql")) {
      Path file = home.resolve("booking-service/src/main/resources").resolve(name);
      Files.createDirectories(file.getParent());
      Files.createFile(file);
    }

    assertThat(new DevMode(home, Service.BOOKING).command())
        .containsSequence("-f", home.resolve("pom.xml").toString())
        .containsSequence("-pl", "booking-service", "-am")
        .contains(
            "quarkus:dev", "-Dquarkus.live-reload.watched-resources=messages/booking.properties");
  }

  @Test
  void itIsRefusedWithoutTheSources() {
    assertThatThrownBy(new DevMode(home, Service.BOOKING)::requirePossible)
        .hasMessageContaining("--dev needs a checkout");
  }

  @Test
  void itIsRefusedWithAMavenThatQuarkusWouldRefuse() {
    assertThatThrownBy(
            () -> DevMode.requireNewEnough("Apache Maven 3.8.7\nMaven home: /usr/share/maven"))
        .hasMessage("--dev needs Maven 3.9 or newer, and the mvn on the PATH is 3.8.7.");
    assertThatCode(() -> DevMode.requireNewEnough("Apache Maven 3.10.1"))
        .doesNotThrowAnyException();
  }
}
