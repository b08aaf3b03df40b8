package dev.frontdesk.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server on loopback that gives prepared answers. In them, ~ stands for its own origin. */
public final class ScriptedServer implements AutoCloseable {
  private final HttpServer server;
  private final Map<String, Deque<Answer>> answers = new ConcurrentHashMap<>();
  private final List<Received> received = new CopyOnWriteArrayList<>();

  public record Received(String method, URI uri, Headers headers, String body) {}

  private record Answer(int status, String body, List<String> headers) {}

  public ScriptedServer() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::handle);
    server.start();
  }

  public URI url() {
    return URI.create("http://localhost:" + server.getAddress().getPort());
  }

  /**
   * Answers for one path are given in order, and the last one from then on. Quotes may be single.
   */
  public ScriptedServer on(String path, int status, String body, String... headers) {
    answers
        .computeIfAbsent(path, key -> new ArrayDeque<>())
        .add(new Answer(status, body.replace('\'', '"'), List.of(headers)));
    return this;
  }

  public List<Received> received(String path) {
    return received.stream().filter(request -> request.uri().getPath().equals(path)).toList();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      received.add(
          new Received(
              exchange.getRequestMethod(),
              exchange.getRequestURI(),
              exchange.getRequestHeaders(),
              new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
      Deque<Answer> queue = answers.get(exchange.getRequestURI().getPath());
      Answer answer = queue.size() > 1 ? queue.remove() : queue.element();
      for (String header : answer.headers()) {
        String[] parts = header.split(": ", 2);
        exchange.getResponseHeaders().add(parts[0], parts[1]);
      }
      exchange.sendResponseHeaders(answer.status(), 0);
      exchange
          .getResponseBody()
          .write(answer.body().replace("~", url().toString()).getBytes(UTF_8));
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
