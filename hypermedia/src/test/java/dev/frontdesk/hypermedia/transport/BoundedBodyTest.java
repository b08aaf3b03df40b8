package dev.frontdesk.hypermedia.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;

class BoundedBodyTest {
  private static final int MEBIBYTE = 1 << 20;

  @Test
  void anAnswerUpToTheLimitIsRead() throws IOException, InterruptedException {
    assertThat(fetch(MEBIBYTE)).hasSize(MEBIBYTE);
  }

  @Test
  void aLargerAnswerFailsWithItsCause() {
    assertThatThrownBy(() -> fetch(MEBIBYTE + 1))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("larger than 1 MiB");
  }

  private static byte[] fetch(int size) throws IOException, InterruptedException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(new byte[size]);
          }
        });
    server.start();
    try {
      URI url = URI.create("http://127.0.0.1:" + server.getAddress().getPort());
      return HttpClient.newHttpClient()
          .send(
              HttpRequest.newBuilder(url).build(),
              BoundedBody.of(HttpResponse.BodyHandlers.ofByteArray(), 1))
          .body();
    } finally {
      server.stop(0);
    }
  }
}
