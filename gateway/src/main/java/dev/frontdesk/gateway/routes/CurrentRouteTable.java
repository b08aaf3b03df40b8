package dev.frontdesk.gateway.routes;

import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Operation;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/**
 * Holds the route table that is in force. It polls the file, because a file watch misses the
 * symlink swap by which Kubernetes updates a ConfigMap.
 */
@Singleton
public final class CurrentRouteTable {
  private static final Duration EVERY = Duration.ofMillis(250);

  private final RouteTableFile file;
  private final MountShuffler shuffle;
  private final Clock clock;
  private volatile RouteTable table;
  private volatile RouteTableFile.State state;
  private @Nullable ScheduledFuture<?> polling;

  CurrentRouteTable(RoutesConfig config, KitConfig kit, Catalog own, Clock clock) {
    if (config.rateLimit() < 0 || config.shuffleSeconds() < 0) {
      throw new IllegalArgumentException(
          "FRONTDESK_ROUTES_RATE_LIMIT and FRONTDESK_ROUTES_SHUFFLE_SECONDS must be 0 or more");
    }
    this.file =
        new RouteTableFile(
            Path.of(config.file()),
            new RouteTableReader(reserved(own), config.rateLimit(), config.shuffleSeconds()));
    this.shuffle = new MountShuffler(kit.directoryKey());
    this.clock = clock;
    this.state = file.reload();
    this.table = shuffle.apply(state.table(), clock.instant());
  }

  public RouteTable table() {
    return table;
  }

  /** Shows an operator which table this replica has. A refused one leaves it ready. */
  @Produces
  @Singleton
  @Readiness
  HealthCheck report() {
    return () -> {
      RouteTableFile.State now = state;
      HealthCheckResponseBuilder report =
          HealthCheckResponse.named("routes").up().withData("sha256", now.sha256());
      return (now.refusal() == null ? report : report.withData("refused", now.refusal())).build();
    };
  }

  void start(@Observes StartupEvent event, ScheduledExecutorService executor) {
    polling =
        executor.scheduleWithFixedDelay(this::refresh, 0, EVERY.toMillis(), TimeUnit.MILLISECONDS);
  }

  void stop(@Observes ShutdownEvent event) {
    if (polling != null) {
      polling.cancel(false);
    }
  }

  private void refresh() {
    RouteTableFile.State read = file.reload();
    table = shuffle.apply(read.table(), clock.instant());
    state = read;
  }

  /** The first segments of the fixed paths and of the gateway's own. */
  private static Set<String> reserved(Catalog own) {
    return Stream.of(
            List.of(FixedPaths.START_BOOKING, FixedPaths.BOOKING),
            own.places().values(),
            own.operations().stream().map(Operation::path).toList())
        .flatMap(Collection::stream)
        .map(path -> path.replaceFirst("^(/[^/?]*).*", "$1"))
        // Release 0.1 let a mount have this path, and such a table must still be read.
        .filter(path -> !path.equals(FixedPaths.FHIR))
        .collect(Collectors.toUnmodifiableSet());
  }
}
