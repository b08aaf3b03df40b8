package dev.frontdesk.acceptance.routing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.Service;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;

/**
 * Stands for a later build of booking: a real replica, with one more hidden field in each step of a
 * conversation.
 */
final class NewerBuild implements AutoCloseable {
  static final String MARK = "Newer-Build";

  private static final Set<String> PER_CONNECTION =
      Set.of("host", "connection", "content-length", "transfer-encoding");

  final AtomicInteger fieldsSentBack = new AtomicInteger();
  final AtomicInteger requestsDropped = new AtomicInteger();

  /** While set, it passes the gateway's polls and hangs up on everything else. */
  volatile boolean crashing;

  private final URI real = Frontdesk.system().replicas(Service.BOOKING).get(0).url();
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;
  private final AtomicInteger polls = new AtomicInteger();

  NewerBuild() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
  }

  URI url() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
  }

  /**
   * Waits until the gateway knows that it answers, which a second poll shows. Until then, any
   * upstream that has answered goes first, whatever the weights.
   */
  void awaitHeard() {
    TestClinic.eventually(() -> assertThat(polls).hasValueGreaterThan(1));
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String sent = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      if (exchange.getRequestURI().getPath().equals("/_index")) {
        polls.incrementAndGet();
      }
      if (crashing && !exchange.getRequestURI().getPath().startsWith("/_")) {
        requestsDropped.incrementAndGet();
        return;
      }
      if (sent.contains("\"edition\":\"2\"")) {
        fieldsSentBack.incrementAndGet();
      }
      HttpResponse<String> response = pass(exchange, sent);
      JsonNode document = Json.parse(response.body());
      if (document.at("/_templates/required-fields/properties") instanceof ArrayNode fields) {
        fields
            .addObject()
            .put("name", "edition")
            .put("type", "hidden")
            .put("required", true)
            .put("value", "2");
      }
      copy(response.headers().map(), exchange.getResponseHeaders()::add);
      exchange.getResponseHeaders().add(MARK, "true");
      // With no connection kept open, a request after close() is certain to be refused unsent.
      exchange.getResponseHeaders().add("Connection", "close");
      byte[] body = Json.bytes(document);
      exchange.sendResponseHeaders(response.statusCode(), body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private HttpResponse<String> pass(HttpExchange exchange, String body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(real.resolve(exchange.getRequestURI()))
            .method(exchange.getRequestMethod(), HttpRequest.BodyPublishers.ofString(body));
    copy(exchange.getRequestHeaders(), request::header);
    return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
  }

  private static void copy(Map<String, List<String>> headers, BiConsumer<String, String> to) {
    headers.forEach(
        (name, values) -> {
          if (!PER_CONNECTION.contains(name.toLowerCase(Locale.ROOT))) {
            values.forEach(value -> to.accept(name, value));
          }
        });
  }
}
