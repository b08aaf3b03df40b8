package dev.frontdesk.acceptance.isolation;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;

/** The scene's webhook and calendar subscriptions. */
final class Listeners {
  private Listeners() {}

  /** Makes them, and gives what fills their paths. */
  static Map<String, String> add(TestClinic clinic, FrontdeskClient client, FrontdeskClient owner) {
    Resource webhook = webhookThatIsOff(clinic, client);
    Resource own =
        owner
            .home()
            .follow("patients")
            .items()
            .findFirst()
            .orElseThrow()
            .follow("calendar-subscriptions")
            .submit("create", Map.of("label", Scene.MARK + " phone"));
    // Anyone who has the URL may read it, so this one is of a patient with nothing to hide.
    String[] open =
        clinic
            .patient()
            .follow("calendar-subscriptions")
            .submit("create")
            .text("url")
            .split("/", -1);
    return Map.of(
        "webhook", webhook.id(),
        "delivery", webhook.follow("deliveries").items().findFirst().orElseThrow().id(),
        "subscription", own.id(),
        "calendar-token", open[open.length - 2]);
  }

  /** Its receiver answers 410, which leaves a delivery and a webhook that sends no more. */
  private static Resource webhookThatIsOff(TestClinic clinic, FrontdeskClient client) {
    HttpServer receiver;
    try {
      receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    receiver.createContext(
        "/",
        exchange -> {
          exchange.getRequestBody().readAllBytes();
          exchange.sendResponseHeaders(410, -1);
          exchange.close();
        });
    receiver.start();
    try {
      Resource webhook =
          client
              .home()
              .follow("webhooks")
              .submit(
                  "create",
                  Map.of(
                      "url",
                      "http://127.0.0.1:" + receiver.getAddress().getPort() + "/" + Scene.MARK));
      clinic.patient();
      TestClinic.eventually(() -> assertThat(webhook.reload().text("active")).isEqualTo("false"));
      return webhook;
    } finally {
      receiver.stop(0);
    }
  }
}
