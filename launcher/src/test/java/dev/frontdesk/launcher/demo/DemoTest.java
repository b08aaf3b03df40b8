package dev.frontdesk.launcher.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.Resource;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DemoTest {
  private static final String HAL = "application/hal+json";

  private HttpServer server;
  private URI url;

  @BeforeEach
  void serveADoctor() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    url = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    String doctor =
        """
        {"_links": {"self": {"href": "%1$s"}, "slots": {"href": "%1$sslots"}}}
        """
            .formatted(url);
    server.createContext("/", exchange -> answer(exchange, 200, HAL, doctor));
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void aDoctorWhomBookingHasNotHeardOfHasNoSlotsYet() {
    assertThat(Demo.hasFreeSlots(doctorWhoseSlotsAreRefused(404, "not-found"))).isFalse();
  }

  @Test
  void anyOtherRefusalIsPassedOn() {
    Resource doctor = doctorWhoseSlotsAreRefused(403, "forbidden");

    assertThatThrownBy(() -> Demo.hasFreeSlots(doctor))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("forbidden");
  }

  private Resource doctorWhoseSlotsAreRefused(int status, String code) {
    String problem =
        """
        {"status": %d, "code": "%s", "title": "No", "detail": "No."}
        """
            .formatted(status, code);
    server.createContext(
        "/slots", exchange -> answer(exchange, status, "application/problem+json", problem));
    return FrontdeskClient.at(url).get(url);
  }

  private static void answer(HttpExchange exchange, int status, String type, String body)
      throws IOException {
    try (exchange) {
      exchange.getResponseHeaders().set("Content-Type", type);
      exchange.sendResponseHeaders(status, 0);
      exchange.getResponseBody().write(body.getBytes(UTF_8));
    }
  }
}
