package dev.frontdesk.acceptance.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.launcher.Service;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Opens connections that a test leaves hanging, and closes them after it. */
public final class RawConnections implements AfterEachCallback {
  private final List<RawConnection> open = new ArrayList<>();

  public RawConnection begin(String method, URI url, List<String> headers, String... more) {
    return keep(
        RawConnection.begin(
            method, url, Stream.concat(headers.stream(), Stream.of(more)).toList()));
  }

  public RawConnection to(URI server) {
    return keep(new RawConnection(server));
  }

  /** The bytes in use of one budget, over all processes of a service. */
  public static long held(Service service, String budget) {
    String gauge = "frontdesk_held_bytes{budget=\"" + budget + "\",} ";
    List<String> lines =
        Frontdesk.system().replicas(service).stream()
            .flatMap(replica -> replica.metrics().lines())
            .filter(line -> line.startsWith(gauge))
            .toList();
    assertThat(lines).as(gauge).isNotEmpty();
    return lines.stream()
        .mapToLong(line -> (long) Double.parseDouble(line.substring(gauge.length())))
        .sum();
  }

  public void closeAll() {
    open.forEach(RawConnection::close);
    open.clear();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    closeAll();
  }

  private RawConnection keep(RawConnection connection) {
    open.add(connection);
    return connection;
  }
}
