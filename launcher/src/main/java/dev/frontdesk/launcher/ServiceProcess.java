package dev.frontdesk.launcher;

import dev.frontdesk.launcher.postgres.Database;
import dev.frontdesk.launcher.process.ChildProcess;
import dev.frontdesk.launcher.process.Port;
import dev.frontdesk.launcher.process.Ports;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How one replica of a service is run, and how it says that it is ready. */
final class ServiceProcess implements ChildProcess.Recipe {
  private final ServiceEnvironment wiring;
  private final RunningSystem system;
  private final Service service;
  private final boolean atTheDoor;
  private final Port port;
  private final Port managementPort;
  private final @Nullable ClassArchive classes;
  private volatile boolean wasReady;
  private volatile Installation installation;
  private volatile URI inRouteTable;
  private volatile @Nullable Peers startedWith;

  /** The addresses of the gateway and the database, which a process is told only when it starts. */
  private record Peers(URI gateway, @Nullable Database database) {}

  /** Replicas count from one. Its database need only be there when it is started. */
  ServiceProcess(ServiceEnvironment wiring, RunningSystem system, Service service, int number)
      throws IOException {
    this.wiring = wiring;
    this.system = system;
    this.service = service;
    this.atTheDoor = service == Service.GATEWAY && number == 1;
    this.port = atTheDoor ? wiring.address().plainPort() : Port.any();
    this.managementPort = Port.any();
    this.inRouteTable = url();
    Settings settings = wiring.settings();
    this.installation = settings.installation();
    boolean archives =
        settings.archivesClasses
            && devMode() == null
            && !installation.nativeBinaries()
            && ClassArchive.isPossible(settings.javaOptions());
    this.classes =
        archives
            ? new ClassArchive(wiring.folder().classes(service), installation.jars(service))
            : null;
  }

  @Override
  public ProcessBuilder prepare() throws IOException {
    securePorts();
    Peers peers = peers();
    startedWith = peers;
    Path data = wiring.folder().path();
    wasReady = false;
    List<String> options = new ArrayList<>(classes == null ? List.of() : classes.options());
    if (atTheDoor) {
      options.addAll(wiring.address().tlsOptions());
    }
    options.addAll(wiring.settings().javaOptions());
    DevMode devMode = devMode();
    List<String> command =
        devMode != null ? devMode.command() : installation.command(service, data, options);
    ProcessBuilder builder = new ProcessBuilder(command).directory(data.toFile());
    Map<String, String> environment = builder.environment();
    environment.clear();
    environment.putAll(wiring.environment(service, peers.database()));
    environment.put("QUARKUS_HTTP_HOST", atTheDoor ? wiring.address().host() : Ports.LOOPBACK);
    environment.put("QUARKUS_HTTP_PORT", Integer.toString(port.number()));
    environment.put("QUARKUS_MANAGEMENT_HOST", Ports.LOOPBACK);
    environment.put("QUARKUS_MANAGEMENT_PORT", Integer.toString(managementPort.number()));

    return builder;
  }

  @Override
  public boolean isReady() {
    boolean ready = ManagementClient.read(managementUrl(), ManagementClient.READY).isPresent();
    if (ready) {
      wasReady = true;
    }
    return ready;
  }

  @Override
  public boolean isOutdated() {
    return startedWith != null && !peers().equals(startedWith);
  }

  @Override
  public Duration extraTimeToStop() {
    return archiveInTheMaking().isPresent() ? ClassArchive.LONGEST_WRITE : Duration.ZERO;
  }

  @Override
  public void releasePorts() {
    port.release();
    managementPort.release();
  }

  /** None if the process never got ready, since it would then lack most classes. */
  Optional<ClassArchive> archiveInTheMaking() {
    return Optional.ofNullable(classes).filter(archive -> wasReady && archive.isBeingMade());
  }

  URI url() {
    return atTheDoor
        ? wiring.address().gatewayUrl()
        : GatewayAddress.url(Ports.LOOPBACK, port.number());
  }

  void runFrom(Path home) {
    installation = new Installation(home, installation.nativeBinaries());
  }

  URI managementUrl() {
    return GatewayAddress.url(Ports.LOOPBACK, managementPort.number());
  }

  private @Nullable DevMode devMode() {
    DevMode devMode = wiring.settings().devMode;
    return devMode != null && devMode.service() == service ? devMode : null;
  }

  private void securePorts() throws IOException {
    managementPort.secure();
    if (atTheDoor) {
      wiring.address().secure();
    } else {
      port.secure();
    }
    if (service != Service.GATEWAY && !url().equals(inRouteTable)) {
      system.routes().moveUpstream(inRouteTable, url());
      inRouteTable = url();
    }
  }

  private Peers peers() {
    return new Peers(
        wiring.address().gatewayUrl(),
        service == Service.GATEWAY ? null : system.database(service));
  }
}
