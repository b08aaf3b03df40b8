package dev.frontdesk.launcher;

import dev.frontdesk.launcher.process.Ports;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What to start. Each setting but the two folders has a default, which is that of {@code up}. */
public final class Settings {
  public static final int DEFAULT_PORT = 8080;

  final Path project;
  final Path data;
  final Map<Service, Integer> replicas = new EnumMap<>(Service.class);
  final Map<String, String> environment = new HashMap<>(System.getenv());

  int port = DEFAULT_PORT;
  String host = Ports.LOOPBACK;
  boolean demo = true;
  boolean busyDemo;
  boolean archivesClasses;
  @Nullable Integer rateLimit;
  @Nullable Integer shuffleSeconds;
  @Nullable String publicUrl;
  @Nullable String databaseUrl;
  @Nullable TlsFiles tls;
  @Nullable DevMode devMode;
  Consumer<String> progress = line -> {};

  /** Runs the programs of a checkout or an unpacked archive, and keeps all state in the other. */
  public Settings(Path project, Path data) {
    this.project = project.toAbsolutePath().normalize();
    this.data = data.toAbsolutePath().normalize();
  }

  /** The gateway's port. Zero picks a free one. */
  public Settings port(int number) {
    port = number;
    return this;
  }

  public Settings host(String address) {
    host = address;
    return this;
  }

  public Settings publicUrl(@Nullable String url) {
    publicUrl = url;
    return this;
  }

  /** Serves HTTPS on the gateway's port. */
  public Settings tls(@Nullable TlsFiles files) {
    tls = files;
    return this;
  }

  /** Has the services save their classes when they stop, so that later starts are faster. */
  public Settings archiveClasses() {
    archivesClasses = true;
    return this;
  }

  public Settings databaseUrl(@Nullable String url) {
    databaseUrl = url;
    return this;
  }

  /** Whether a new data folder gets the demo. A folder that is in use stays what it is. */
  public Settings demo(boolean wanted) {
    demo = wanted;
    return this;
  }

  /** Whether a demo also gets the clinic of twelve doctors. */
  public Settings busyDemo(boolean wanted) {
    busyDemo = wanted;
    return this;
  }

  /**
   * Requests for each caller and minute; zero is off. Without it, the route table or the default
   * holds.
   */
  public Settings rateLimit(@Nullable Integer requests) {
    rateLimit = requests;
    return this;
  }

  /** Changes all mounts this often. */
  public Settings shuffleUrls(@Nullable Integer seconds) {
    shuffleSeconds = seconds;
    return this;
  }

  /** Runs several processes of a service. Of gateways, only the first has the public port. */
  public Settings replicas(Service service, int count) {
    if (count < 1) {
      throw new IllegalArgumentException("Cannot run " + count + " replicas of " + service.id());
    }
    replicas.put(service, count);
    return this;
  }

  /**
   * Runs this service from its sources under {@code quarkus:dev}, which reloads it when they
   * change.
   */
  public Settings devMode(@Nullable Service service) {
    devMode = service == null ? null : new DevMode(project, service);
    return this;
  }

  /** Acts as if the launcher had been started with this environment variable. */
  public Settings variable(String name, String value) {
    environment.put(name, value);
    return this;
  }

  /** Hears one line for each step of the start. */
  public Settings progress(Consumer<String> listener) {
    progress = listener;
    return this;
  }

  List<String> javaOptions() {
    return Pattern.compile("\\s+")
        .splitAsStream(environment.getOrDefault(ServiceEnvironment.JAVA_OPTIONS, ""))
        .filter(option -> !option.isEmpty())
        .toList();
  }

  Installation installation() {
    return new Installation(project, Boolean.parseBoolean(environment.get(Installation.NATIVE)));
  }
}
