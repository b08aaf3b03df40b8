package dev.frontdesk.booking.notifications.texts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.frontdesk.hypermedia.formats.BodyParser;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** Answers on loopback as Twilio's Messages API does, or as a test has told it to. */
@QuarkusTestResource(TwilioStandIn.class)
public final class TwilioStandIn implements QuarkusTestResourceLifecycleManager {
  static final String ACCOUNT = "AC" + "0".repeat(32);
  static final String TOKEN = "stand-in-token";

  /** In place of a status: the connection is closed without an answer. */
  static final int HANG_UP = 0;

  /** In place of a status: no answer comes while the test runs. */
  static final int STALL = 1;

  record Answer(int status, String body) {}

  private final List<ObjectNode> received = new CopyOnWriteArrayList<>();
  private final Queue<Answer> planned = new ConcurrentLinkedQueue<>();
  private HttpServer server;

  @Override
  public Map<String, String> start() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/2010-04-01/Accounts/" + ACCOUNT + "/Messages.json", this::answer);
    server.start();
    return Map.of(
        "frontdesk.texts.base-url",
        url().toString(),
        "frontdesk.texts.account-sid",
        ACCOUNT,
        "frontdesk.texts.auth-token",
        TOKEN,
        "frontdesk.texts.from",
        "+15005550006",
        "frontdesk.texts.countries",
        "de, GB",
        "frontdesk.texts.per-clinic-and-day",
        "5",
        "frontdesk.texts.per-number-and-day",
        "3");
  }

  @Override
  public void stop() {
    server.stop(0);
  }

  @Override
  public void inject(TestInjector injector) {
    injector.injectIntoFields(this, new TestInjector.MatchesType(TwilioStandIn.class));
  }

  URI url() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
  }

  void willAnswer(int status, String body) {
    planned.add(new Answer(status, body));
  }

  void willRefuse(int status, int code) {
    willAnswer(
        status, "{\"code\": " + code + ", \"message\": \"Refused\", \"status\": " + status + "}");
  }

  /** The forms that it has been sent since this was last called. */
  List<ObjectNode> take() {
    List<ObjectNode> all = List.copyOf(received);
    received.clear();
    return all;
  }

  private void answer(HttpExchange exchange) throws IOException {
    ObjectNode form =
        BodyParser.read(
            exchange.getRequestHeaders().getFirst("Content-Type"),
            exchange.getRequestBody().readAllBytes());
    String basic =
        "Basic " + Base64.getEncoder().encodeToString((ACCOUNT + ":" + TOKEN).getBytes(UTF_8));
    Answer answer = new Answer(401, "{\"code\": 20003, \"message\": \"Authenticate\"}");
    if (exchange.getRequestMethod().equals("POST")
        && basic.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
      received.add(form);
      answer = requireNonNullElse(planned.poll(), new Answer(201, "{\"status\": \"queued\"}"));
    }
    if (answer.status() == STALL) {
      return;
    }
    try (exchange) {
      if (answer.status() != HANG_UP) {
        byte[] body = answer.body().getBytes(UTF_8);
        exchange.sendResponseHeaders(answer.status(), body.length);
        exchange.getResponseBody().write(body);
      }
    }
  }
}
