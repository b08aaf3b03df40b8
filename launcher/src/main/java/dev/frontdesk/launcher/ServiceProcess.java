package dev.frontdesk.launcher;

import dev.frontdesk.launcher.postgres.Database;
import dev.frontdesk.launcher.process.Child;
import dev.frontdesk.launcher.process.Children;
import dev.frontdesk.launcher.process.Ports;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How one replica of a service is run, and how it says that it is ready. */
final class ServiceProcess implements Child.Recipe {
  private static final int PROBE_MILLIS = 2000;

  /** Several of these share one small machine. */
  private static final List<String> LEAN =
      List.of(
          "-XX:+UseSerialGC",
          "-Xms64m",
          "-Xmx512m",
          "-XX:+ExitOnOutOfMemoryError",
          "-XX:-UsePerfData");

  private final Wiring wiring;
  private final Service service;
  private final @Nullable Database database;
  private final String host;
  private final int port;
  private final int managementPort;

  private ServiceProcess(Wiring wiring, Service service, @Nullable Database database)
      throws IOException {
    this.wiring = wiring;
    this.service = service;
    this.database = database;
    this.host = service == Service.GATEWAY ? wiring.address().host() : Ports.LOOPBACK;
    this.port = service == Service.GATEWAY ? wiring.address().port() : Ports.free();
    this.managementPort = Ports.free();
  }

  /** Replicas count from one. It is not started yet. */
  static Replica replica(
      Wiring wiring, Service service, int number, @Nullable Database database, Children children)
      throws IOException {
    ServiceProcess recipe = new ServiceProcess(wiring, service, database);
    return new Replica(
        service,
        service == Service.GATEWAY
            ? wiring.address().gatewayUrl()
            : Address.url(recipe.host, recipe.port),
        recipe.managementUrl(),
        children.add(number == 1 ? service.id() : service.id() + "-" + number, recipe));
  }

  @Override
  public ProcessBuilder prepare() throws IOException {
    Path data = wiring.folder().path();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(LEAN);
    // This also puts the data folder on the command line, by which a later start knows a leftover.
    command.add("-XX:ErrorFile=" + data.resolve("logs/crash-%p.log"));
    Pattern.compile("\\s+")
        .splitAsStream(wiring.settings().environment.getOrDefault(Wiring.JAVA_OPTIONS, ""))
        .filter(option -> !option.isEmpty())
        .forEach(command::add);
    command.addAll(List.of("-jar", wiring.settings().jar(service).toString()));

    ProcessBuilder builder = new ProcessBuilder(command).directory(data.toFile());
    Map<String, String> environment = builder.environment();
    environment.clear();
    environment.putAll(wiring.environment(service, database));
    environment.put("QUARKUS_HTTP_HOST", host);
    environment.put("QUARKUS_HTTP_PORT", Integer.toString(port));
    environment.put("QUARKUS_MANAGEMENT_HOST", Ports.LOOPBACK);
    environment.put("QUARKUS_MANAGEMENT_PORT", Integer.toString(managementPort));
    return builder;
  }

  @Override
  public boolean isReady() {
    try {
      HttpURLConnection probe =
          (HttpURLConnection)
              managementUrl().resolve("/q/health/ready").toURL().openConnection(Proxy.NO_PROXY);
      probe.setConnectTimeout(PROBE_MILLIS);
      probe.setReadTimeout(PROBE_MILLIS);
      try {
        return probe.getResponseCode() == HttpURLConnection.HTTP_OK;
      } finally {
        probe.disconnect();
      }
    } catch (IOException e) {
      return false;
    }
  }

  private URI managementUrl() {
    return Address.url(Ports.LOOPBACK, managementPort);
  }
}
