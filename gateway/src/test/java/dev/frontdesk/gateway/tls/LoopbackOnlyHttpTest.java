package dev.frontdesk.gateway.tls;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.http.HttpServerOptions;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LoopbackOnlyHttpTest {

  private final HttpServerOptions plain = new HttpServerOptions().setHost("0.0.0.0");

  @Test
  void besideHttpsPlainHttpIsNotOpenToOtherMachines() {
    new LoopbackOnlyHttp(Optional.of("cert.pem")).customizeHttpServer(plain);

    assertThat(plain.getHost()).isEqualTo("127.0.0.1");
  }

  @Test
  void withoutHttpsItListensWhereItWasTold() {
    new LoopbackOnlyHttp(Optional.empty()).customizeHttpServer(plain);

    assertThat(plain.getHost()).isEqualTo("0.0.0.0");
  }
}
