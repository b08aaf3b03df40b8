package dev.frontdesk.acceptance.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.StandaloneSuite;
import dev.frontdesk.launcher.Service;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag(StandaloneSuite.TAG)
class NoDefaultSecretTest {
  @ParameterizedTest
  @EnumSource(Service.class)
  void aServiceThatIsGivenNoSecretsRefusesToStartAndNamesThem(Service service, @TempDir Path folder)
      throws Exception {
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Frontdesk.PROJECT
                    .resolve(service.module())
                    .resolve("target/quarkus-app/quarkus-run.jar")
                    .toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().clear();

    Process process = builder.start();
    try {
      assertThat(process.waitFor(Frontdesk.PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
      assertThat(process.exitValue()).isNotZero();
      assertThat(Files.readString(log))
          .contains("frontdesk.secret", "frontdesk.directory-key", "frontdesk.client-secret");
    } finally {
      process.destroyForcibly();
    }
  }
}
