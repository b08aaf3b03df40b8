package dev.frontdesk.booking.notifications.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.frontdesk.hypermedia.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * A server on loopback that keeps what it is sent. Closing it ends the answers that it holds back.
 */
final class Receiver implements AutoCloseable {
  final List<Received> received = new CopyOnWriteArrayList<>();

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private volatile HttpHandler answer;

  record Received(URI target, Headers headers, String body) {
    String header(String name) {
      return headers.getFirst(name);
    }

    JsonNode json() throws JsonProcessingException {
      return Json.parse(body);
    }
  }

  Receiver() throws IOException {
    this(HttpServer.create());
  }

  Receiver(HttpServer server) throws IOException {
    this.server = server;
    answer = status(200);
    server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setExecutor(threads);
    server.createContext("/", this::receive);
    server.start();
  }

  int port() {
    return server.getAddress().getPort();
  }

  String url() {
    return "http://127.0.0.1:" + port() + "/hook";
  }

  void answer(int status) {
    answer = status(status);
  }

  void answerBy(HttpHandler handler) {
    answer = handler;
  }

  /** Leaves each request open. */
  void neverAnswer() {
    answer = exchange -> {};
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void receive(HttpExchange exchange) throws IOException {
    received.add(
        new Received(
            exchange.getRequestURI(),
            exchange.getRequestHeaders(),
            new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
    answer.handle(exchange);
  }

  private static HttpHandler status(int status) {
    return exchange -> {
      exchange.getResponseHeaders().add("Connection", "close");
      exchange.sendResponseHeaders(status, -1);
      exchange.close();
    };
  }
}
