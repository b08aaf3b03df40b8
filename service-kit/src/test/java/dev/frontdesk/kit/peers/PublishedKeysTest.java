package dev.frontdesk.kit.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.directory.FixedPaths;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PublishedKeysTest {
  private static final Directory.Mount MOUNT = new Directory.Mount("", "");
  private static final Directory COMPLETE =
      new Directory(
          Map.of("identity", MOUNT), Map.of("token", new Directory.Place("identity", "/token")));

  private HttpServer gateway;
  private PublishedKeys keys;
  private volatile int status = 503;
  private Directory directory = Directory.EMPTY;

  @BeforeEach
  void start() throws IOException, JoseException {
    RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
    key.setKeyId("first");
    byte[] published = new JsonWebKeySet(key).toJson().getBytes(UTF_8);
    gateway = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    gateway.createContext(
        FixedPaths.JWKS,
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(status, published.length);
            exchange.getResponseBody().write(published);
          }
        });
    gateway.start();
    keys =
        new PublishedKeys(
            URI.create("http://127.0.0.1:" + gateway.getAddress().getPort()),
            "proof",
            () -> directory,
            Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
  }

  @AfterEach
  void stop() {
    gateway.stop(0);
  }

  @Test
  void aReplicaIsReadyOnceItHasKeysAndStaysSoWithoutIdentity() {
    directory = COMPLETE;
    assertThat(keys.ready()).isFalse();

    status = 200;
    assertThat(keys.ready()).isTrue();

    gateway.stop(0);
    assertThat(keys.ready()).isTrue();
    assertThat(keys.find("first")).isPresent();
  }

  @Test
  void aFetchThatFailedAMomentAgoDoesNotHoldUpTheFirstToken() {
    keys.keepFresh();
    status = 200;

    assertThat(keys.find("first")).isPresent();
  }

  @Test
  void onAFirstStartAReplicaDoesNotWaitForTheGatewayThatWaitsForIt() {
    assertThat(keys.ready()).as("a gateway answers, and could send requests").isFalse();

    gateway.stop(0);
    assertThat(keys.ready()).as("no gateway is up").isTrue();
    directory = new Directory(Map.of("identity", MOUNT, "booking", MOUNT), COMPLETE.places());
    assertThat(keys.ready()).as("the gateway still waits for a service").isTrue();

    directory = COMPLETE;
    assertThat(keys.ready()).as("the gateway has all that it waited for").isFalse();
  }
}
