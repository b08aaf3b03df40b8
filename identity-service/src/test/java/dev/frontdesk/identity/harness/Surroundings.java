package dev.frontdesk.identity.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.server.SMTPServer;

/**
 * A real PostgreSQL, a real SMTP server and cheap password hashes. All other settings are the
 * defaults of production.
 */
@QuarkusTestResource(Surroundings.class)
public final class Surroundings implements QuarkusTestResourceLifecycleManager {
  public static final String ORIGIN = "https://frontdesk.example.org";
  public static final String SECRET = UUID.randomUUID().toString();

  /** An address with this in it is turned away the first time. */
  public static final String GREYLISTED = "greylisted";

  public static final List<String> MAIL = new CopyOnWriteArrayList<>();
  public static final Set<String> TURNED_AWAY = ConcurrentHashMap.newKeySet();

  private EmbeddedPostgres postgres;
  private SMTPServer smtp;

  @Override
  public Map<String, String> start() {
    try {
      postgres = EmbeddedPostgres.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    smtp =
        SMTPServer.port(0)
            .bindAddress(InetAddress.getLoopbackAddress())
            .messageHandler(
                (context, from, to, data) -> {
                  if (to.contains(GREYLISTED) && TURNED_AWAY.add(to)) {
                    throw new RejectException(451, "Try again later");
                  }
                  MAIL.add(new String(data, UTF_8));
                })
            .build();
    smtp.start();

    Map<String, String> settings =
        new HashMap<>(
            Map.of(
                "quarkus.datasource.jdbc.url", postgres.getJdbcUrl("postgres", "postgres"),
                "quarkus.datasource.username", "postgres",
                "quarkus.http.test-port", "0",
                "quarkus.management.test-port", "0",
                "quarkus.mailer.mock", "false",
                "quarkus.mailer.host", "127.0.0.1",
                "quarkus.mailer.port", Integer.toString(smtp.getPortAllocated()),
                "quarkus.mailer.from", "desk@example.org",
                "frontdesk.public-url", ORIGIN,
                "frontdesk.gateway-url", "http://gateway.invalid"));
    Stream.of(
            "secret",
            "directory-key",
            "client-secret",
            "identity.gateway-secret",
            "identity.scheduling-secret",
            "identity.booking-secret",
            "identity.first-operator-password")
        .forEach(name -> settings.put("frontdesk." + name, SECRET));
    settings.put("frontdesk.identity.password-memory-kib", "64");
    return settings;
  }

  @Override
  public void stop() {
    smtp.stop();
    try {
      postgres.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
