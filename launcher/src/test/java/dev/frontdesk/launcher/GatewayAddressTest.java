package dev.frontdesk.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.launcher.process.LaunchException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GatewayAddressTest {
  private final Settings settings = new Settings(Path.of("."), Path.of("data"));

  @ParameterizedTest
  @CsvSource({
    "127.0.0.1,, http://localhost:8080, true",
    "::1,, http://[::1]:8080, true",
    "0.0.0.0,, http://localhost:8080, false",
    "127.0.0.1, https://clinic.invalid/, https://clinic.invalid, false",
    "127.0.0.1, http://localhost.clinic.invalid, http://localhost.clinic.invalid, false"
  })
  void itStaysOnThisMachineOnlyIfHostAndPublicUrlBothDo(
      String host, String given, URI publicUrl, boolean stays) throws IOException {
    GatewayAddress address = GatewayAddress.of(settings.host(host).publicUrl(given));
    assertThat(address.publicUrl()).isEqualTo(publicUrl);
    assertThat(address.staysOnThisMachine()).isEqualTo(stays);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clinic.invalid",
        "ftp://clinic.invalid",
        "https://clinic.invalid/api",
        "https://a b",
        "http://me@clinic.invalid"
      })
  void aPublicUrlIsAnOrigin(String given) {
    assertThatThrownBy(() -> GatewayAddress.of(settings.publicUrl(given)))
        .isInstanceOf(LaunchException.class)
        .hasMessageStartingWith("--public-url");
  }

  @Test
  void withTlsTheServicesStayOnLoopbackAndTheUsualPortIsLeftOut() {
    GatewayAddress address =
        GatewayAddress.of(
            settings.host("192.0.2.7").port(443).tls(new TlsFiles(Path.of("c"), Path.of("k"))));

    assertThat(address.publicUrl()).hasToString("https://192.0.2.7");
    assertThat(address.gatewayUrl()).hasScheme("http").hasHost("127.0.0.1");
  }
}
