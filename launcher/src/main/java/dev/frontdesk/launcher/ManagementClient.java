package dev.frontdesk.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/** Asks a process's management port. */
final class ManagementClient {
  static final String READY = "/q/health/ready";

  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private ManagementClient() {}

  /** The answer, if there is one and it is 200. */
  static Optional<String> read(URI port, String path) {
    try {
      HttpURLConnection probe =
          (HttpURLConnection) port.resolve(path).toURL().openConnection(Proxy.NO_PROXY);
      probe.setConnectTimeout((int) TIMEOUT.toMillis());
      probe.setReadTimeout((int) TIMEOUT.toMillis());
      probe.setRequestProperty("Accept", "text/plain, application/json");
      try (InputStream answer = probe.getInputStream()) {
        return Optional.of(new String(answer.readAllBytes(), UTF_8));
      } finally {
        probe.disconnect();
      }
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
