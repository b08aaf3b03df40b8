package dev.frontdesk.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
  @TempDir Path path;

  @Test
  void aFolderThatOthersUseIsLeftAlone() throws IOException {
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
    Files.createFile(path.resolve("notes.txt"));
    assertThatThrownBy(() -> DataFolder.open(path)).hasMessageContaining("holds other files");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
        .isEqualTo("rwxr-xr-x");
  }

  @Test
  void servicesGetTheUsersSettingsButNotTheirCredentials() throws IOException {
    Settings settings = new Settings(path, path);
    List<String> passed =
        List.of(
            "FRONTDESK_MAIL_FOLDER", "FRONTDESK_IDENTITY_PASSWORD_GRANT", "QUARKUS_MAILER_HOST");
    List<String> held =
        List.of(
            "FRONTDESK_URL",
            "FRONTDESK_TOKEN",
            "FRONTDESK_PASSWORD",
            "FRONTDESK_DATABASE_URL",
            "FRONTDESK_SECRET",
            "QUARKUS_HTTP_HOST");
    Stream.concat(passed.stream(), held.stream())
        .forEach(name -> settings.variable(name, "the user's"));
    try (DataFolder folder = DataFolder.open(path)) {
      Map<String, String> environment =
          new ServiceEnvironment(
                  settings,
                  folder,
                  new Secrets(folder.layout().secrets()),
                  GatewayAddress.of(settings))
              .environment(Service.GATEWAY, null);
      assertThat(environment.keySet())
          .filteredOn(name -> environment.get(name).equals("the user's"))
          .containsExactlyInAnyOrderElementsOf(passed);
    }
  }
}
