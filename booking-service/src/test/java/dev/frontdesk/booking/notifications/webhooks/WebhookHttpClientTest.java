package dev.frontdesk.booking.notifications.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.frontdesk.kit.addresses.AddressGuard;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.net.PfxOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebhookHttpClientTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);
  private static final AddressGuard LOOPBACK = AddressGuard.allowing(List.of("127.0.0.1"));
  private static final String PASSWORD = "only-for-this-test";

  private final Vertx vertx = Vertx.vertx();
  private final HttpClientOptions options = new HttpClientOptions();
  private Receiver receiver;

  @BeforeEach
  void listen() throws IOException {
    receiver = new Receiver();
  }

  @AfterEach
  void stop() {
    receiver.close();
    vertx.close().toCompletionStage().toCompletableFuture().join();
  }

  @Test
  void aNameIsJudgedByTheAddressThatItStandsFor() {
    String url = "http://localhost:" + receiver.port() + "/a%20b?c=d";

    assertThat(post(url, AddressGuard.allowing(List.of()), AMPLE))
        .isEqualTo(DeliveryOutcome.failed(AddressGuard.RULE.text()));
    assertThat(receiver.received).isEmpty();
    assertThat(post(url, LOOPBACK, AMPLE).succeeded()).isTrue();
    assertThat(receiver.received.get(0).header("Host")).isEqualTo("localhost:" + receiver.port());
    assertThat(receiver.received.get(0).target()).hasToString("/a%20b?c=d");
  }

  @Test
  void aRedirectIsNotFollowed() {
    receiver.answerBy(
        exchange -> {
          exchange.getResponseHeaders().add("Location", receiver.url() + "/elsewhere");
          exchange.sendResponseHeaders(303, -1);
          exchange.close();
        });

    assertThat(post(receiver.url(), LOOPBACK, AMPLE).error()).contains("redirect");
    assertThat(receiver.received).hasSize(1);
  }

  @Test
  void aReceiverThatNeverAnswersIsLeft() {
    receiver.neverAnswer();

    assertThat(post(receiver.url(), LOOPBACK, Duration.ofSeconds(1)).error())
        .startsWith("No answer came");
  }

  @Test
  void aHugeReplyIsCutOffAndItsStatusCounts() {
    CompletableFuture<Boolean> cutOff = new CompletableFuture<>();
    receiver.answerBy(
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          try (OutputStream body = exchange.getResponseBody()) {
            for (int mebibyte = 0; mebibyte < 256; mebibyte++) {
              body.write(new byte[1 << 20]);
            }
            cutOff.complete(false);
          } catch (IOException e) {
            cutOff.complete(true);
          }
        });

    assertThat(post(receiver.url(), LOOPBACK, AMPLE).succeeded()).isTrue();
    assertThat(cutOff.join()).isTrue();
  }

  @Test
  void aCertificateMustBeTrustedAndForTheUrlsHost(@TempDir Path folder) throws Exception {
    Path keys = folder.resolve("keys.p12");
    try (Receiver secure = new Receiver(serverForLocalhost(keys))) {
      String byName = "https://localhost:" + secure.port();

      assertThat(post(byName, LOOPBACK, AMPLE).error()).startsWith("TLS failed");
      options.setTrustOptions(new PfxOptions().setPath(keys.toString()).setPassword(PASSWORD));
      assertThat(post("https://127.0.0.1:" + secure.port(), LOOPBACK, AMPLE).error())
          .startsWith("TLS failed");
      assertThat(post(byName, LOOPBACK, AMPLE)).isEqualTo(DeliveryOutcome.answered(200));
    }
  }

  private DeliveryOutcome post(String url, AddressGuard targets, Duration limit) {
    return new WebhookHttpClient(vertx, options, targets, limit)
        .post(URI.create(url), List.of(new SignedRequest(Map.of(), "{}")))
        .toCompletableFuture()
        .join()
        .get(0);
  }

  private static HttpsServer serverForLocalhost(Path keys) throws Exception {
    Process keytool =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=localhost",
                "-ext",
                "SAN=dns:localhost",
                "-keystore",
                keys.toString(),
                "-storepass",
                PASSWORD)
            .start();
    assertThat(keytool.waitFor()).isZero();
    KeyManagerFactory managers =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    managers.init(
        KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(managers.getKeyManagers(), null, null);
    HttpsServer server = HttpsServer.create();
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    return server;
  }
}
