package dev.frontdesk.acceptance.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.frontdesk.acceptance.harness.Command;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.StandaloneSuite;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code up} as a small clinic's server: with HTTPS, and with the JVM options that are shipped. */
@Tag(StandaloneSuite.TAG)
class SmallServerTest {

  private static final Map<String, String> AS_SHIPPED = Map.of("FRONTDESK_JAVA_OPTIONS", "");

  /**
   * What the release archive holds, with its links. A native run has only the checkout's binaries.
   */
  private static final Path INSTALLED =
      Frontdesk.PROJECT.resolve(
          Boolean.parseBoolean(System.getenv("FRONTDESK_NATIVE"))
              ? "frontdesk"
              : "release/target/files/bin/frontdesk");

  private final Path data = Frontdesk.newFolder("small-server");

  @TempDir Path folder;
  private Path certificate;
  private Path key;
  private SelfSigned first;

  @BeforeEach
  void makeACertificate() throws Exception {
    first = SelfSigned.make(folder, "RSA");
    certificate = Files.writeString(folder.resolve("full chain.pem"), first.certificatePem());
    key = Files.writeString(folder.resolve("key.pem"), first.keyPem());
  }

  @Test
  void itServesHttpsTakesUpARenewalAndStartsAgainFromItsClassArchives() throws Exception {
    SelfSigned renewed = SelfSigned.make(folder, "EC");
    try (Command up = up(AS_SHIPPED)) {
      URI url = up.awaitReady();
      assertThat(root(first, url))
          .contains("\"https://localhost:" + url.getPort() + "/")
          .doesNotContain("http://");

      Files.writeString(certificate, renewed.certificatePem());
      await()
          .atMost(Frontdesk.PATIENCE)
          .until(() -> gatewayLog().contains("The earlier certificate stays in use"));
      assertThat(root(first, url)).contains("_links");

      Files.writeString(key, renewed.keyPem());
      await()
          .atMost(Frontdesk.PATIENCE)
          .ignoreExceptions()
          .until(() -> root(renewed, url).contains("_links"));
    }

    try (Command again = up(AS_SHIPPED)) {
      assertThat(root(renewed, again.awaitReady())).contains("_links");
      if (!Boolean.parseBoolean(System.getenv("FRONTDESK_NATIVE"))) {
        assertThat(again.handle().children().map(child -> child.info().commandLine().orElse("")))
            .filteredOn(line -> line.contains("-XX:SharedArchiveFile="))
            .hasSize(4);
      }
    }
  }

  @Test
  void filesThatCannotServeAreRefusedInOneLine() throws Exception {
    assertThat(Command.run(Map.of(), "up", "--tls-cert", certificate.toString()).err())
        .hasLineCount(1)
        .contains("go together");
    assertRefused("must begin with https://", "--public-url", "http://localhost:1");
    Files.writeString(key, SelfSigned.make(folder, "RSA").keyPem());
    assertRefused("the key does not belong to the first certificate");
    Files.writeString(key, first.keyPem().replace("PRIVATE", "ENCRYPTED PRIVATE"));
    assertRefused("has a passphrase");
    Files.writeString(key, first.certificatePem());
    assertRefused("holds no private key");
    Files.delete(key);
    assertRefused("Cannot read --tls-key");
    Files.write(certificate, first.certificate().getEncoded());
    assertRefused("holds no certificate in PEM format");
  }

  private void assertRefused(String reason, String... more) {
    try (Command up = up(Map.of(), more)) {
      assertThat(up.exitCode()).isEqualTo(1);
      assertThat(up.err()).hasLineCount(1).contains(reason);
    }
  }

  private Command up(Map<String, String> environment, String... more) {
    Stream<String> usual =
        Stream.of(
            "up",
            "--data",
            data.toString(),
            "--port",
            "0",
            "--tls-cert",
            certificate.toString(),
            "--tls-key",
            key.toString());
    return Command.startFrom(
        INSTALLED, environment, Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
  }

  private String gatewayLog() throws IOException {
    return Files.readString(data.resolve("logs/gateway.log"));
  }

  private static String root(SelfSigned trusted, URI url) throws Exception {
    return trusted
        .client()
        .send(HttpRequest.newBuilder(url).build(), HttpResponse.BodyHandlers.ofString())
        .body();
  }
}
