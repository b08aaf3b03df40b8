package dev.frontdesk.launcher;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.client.ClientException;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.launcher.demo.BusyDemo;
import dev.frontdesk.launcher.demo.Demo;
import dev.frontdesk.launcher.postgres.Database;
import dev.frontdesk.launcher.postgres.DatabaseServer;
import dev.frontdesk.launcher.postgres.EmbeddedPostgres;
import dev.frontdesk.launcher.process.ChildProcess;
import dev.frontdesk.launcher.process.ChildProcesses;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * PostgreSQL and the four services, on one data folder. Nothing here restarts a process that ends,
 * so a test can stop one and see what the others do.
 */
public final class RunningSystem implements AutoCloseable {
  private final ServiceEnvironment wiring;
  private final DataLayout folder;
  private final ChildProcesses children;
  private final List<Replica> replicas = new CopyOnWriteArrayList<>();
  private volatile @Nullable Supplier<DatabaseServer> server;
  private volatile @Nullable ChildProcess postgres;
  private volatile @Nullable String newOperatorPassword;

  private RunningSystem(ServiceEnvironment wiring) throws IOException {
    this.wiring = wiring;
    this.folder = wiring.folder();
    this.children = new ChildProcesses(folder.path());
  }

  /** Returns once a booking can succeed. If it throws, nothing is left running. */
  public static RunningSystem start(Settings settings) {
    return start(settings, system -> {});
  }

  /** Hands over the system before its first process starts, so that it can be closed meanwhile. */
  public static RunningSystem start(Settings settings, Consumer<RunningSystem> beforeStart) {
    try {
      RunningSystem system = new RunningSystem(StartupChecks.admit(settings));
      boolean started = false;
      try {
        beforeStart.accept(system);
        system.startProcesses();
        system.setUpOnce();
        system.addBusyDemoOnce();
        started = true;
        return system;
      } finally {
        if (!started) {
          system.close();
        }
      }
    } catch (IOException e) {

      throw new LaunchException(
          "Cannot use the data folder " + settings.data + ": " + LaunchException.reason(e), e);
    }
  }

  /** The one URL that clients know. */
  public URI url() {
    return wiring.address().publicUrl();
  }

  public Path dataFolder() {
    return folder.path();
  }

  public RoutesFile routes() {
    return new RoutesFile(folder.routes(), () -> replicas(Service.GATEWAY).get(0).managementUrl());
  }

  public Path logFolder() {
    return children.logs();
  }

  /** Where mail is written as files, unless it goes to an SMTP server. */
  public Optional<Path> mailFolder() {
    Map<String, String> environment = wiring.settings().environment;
    return environment.containsKey("QUARKUS_MAILER_HOST")
        ? Optional.empty()
        : Optional.of(
            folder
                .path()
                .resolve(
                    environment.getOrDefault(
                        ServiceEnvironment.MAIL_FOLDER, folder.mail().toString())));
  }

  public boolean holdsDemo() {
    return folder.has(DataLayout.Mark.DEMO);
  }

  public boolean holdsBusyDemo() {
    return folder.has(DataLayout.Mark.BUSY_DEMO);
  }

  /** The password that this start made for the first operator. No later start knows it. */
  public Optional<String> newOperatorPassword() {
    return Optional.ofNullable(newOperatorPassword);
  }

  public List<Replica> replicas(Service service) {
    return replicas.stream().filter(replica -> replica.service() == service).toList();
  }

  /** A service's database, as the role that the service uses. */
  public Database database(Service service) {
    if (!Service.MOUNTED.contains(service)) {
      throw new IllegalArgumentException(service.id() + " has no database");
    }
    try {
      return requireNonNull(server, "PostgreSQL has not been started")
          .get()
          .database("frontdesk_" + service.id(), wiring.secrets().databasePassword(service));
    } catch (IOException e) {
      throw new LaunchException(
          "Cannot write " + folder.secrets() + ": " + LaunchException.reason(e), e);
    }
  }

  /** The embedded server; none with a database URL. */
  public Optional<ChildProcess> postgres() {
    return Optional.ofNullable(postgres);
  }

  /** Every process, the database first. */
  public List<ChildProcess> processes() {
    return Stream.concat(postgres().stream(), services().stream()).toList();
  }

  @Override
  public synchronized void close() {
    List<ClassArchive> archives =
        replicas.stream().flatMap(replica -> replica.archiveInTheMaking().stream()).toList();
    if (!archives.isEmpty()) {
      wiring
          .settings()
          .progress
          .accept("Stopping. This takes longer once, to make later starts faster");
    }
    children.stopAll(services());
    wiring.address().release();
    DataFolder lock = wiring.lock();
    try (lock) {
      for (ClassArchive archive : archives) {
        archive.keep();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<ChildProcess> services() {
    return replicas.stream().map(Replica::process).toList();
  }

  private void startProcesses() throws IOException {
    Settings settings = wiring.settings();
    for (Service service : Service.values()) {
      for (int number = 1; number <= settings.replicas.getOrDefault(service, 1); number++) {
        ServiceProcess recipe = new ServiceProcess(wiring, this, service, number);
        String name = number == 1 ? service.id() : service.id() + "-" + number;
        replicas.add(new Replica(service, recipe, children.add(name, recipe)));
      }
    }
    routes().prepare(settings, replicas, holdsDemo() && !folder.has(DataLayout.Mark.SET_UP));
    OwnerOnlyFiles.folder(folder.mail());
    // The gateway has no database to wait for, and PostgreSQL's start leaves a core free.
    replicas(Service.GATEWAY).forEach(gateway -> gateway.process().spawn());
    provideDatabases();
    settings.progress.accept("Starting the services");
    services().forEach(ChildProcess::spawn);
    ChildProcesses.awaitReady(
        services(), child -> settings.progress.accept("  " + child.name() + " is up"));
    wiring.address().port().fix();
  }

  private void provideDatabases() throws IOException {
    Settings settings = wiring.settings();
    Supplier<DatabaseServer> chosen;
    if (settings.databaseUrl == null) {
      settings.progress.accept("Starting PostgreSQL");
      EmbeddedPostgres embedded =
          new EmbeddedPostgres(folder.postgres(), wiring.secrets().postgresPassword());
      postgres = embedded.start(children);
      chosen = embedded::server;
    } else {
      settings.progress.accept("Connecting to PostgreSQL");
      DatabaseServer external = DatabaseServer.at(settings.databaseUrl);
      chosen = () -> external;
    }
    server = chosen;
    for (Service service : Service.MOUNTED) {
      chosen.get().provide(database(service));
    }
    if (settings.databaseUrl != null) {
      folder.mark(DataLayout.Mark.EXTERNAL_DATABASE);
    }
  }

  private void setUpOnce() throws IOException {
    if (folder.has(DataLayout.Mark.SET_UP)) {
      return;
    }
    if (holdsDemo()) {
      enter("Entering the demo data", Demo::enter);
      routes().afterSeeding();
    } else if (wiring.generatesOperatorPassword()) {
      newOperatorPassword = wiring.secrets().firstOperatorPassword();
    }
    folder.mark(DataLayout.Mark.SET_UP);
    wiring.secrets().forgetFirstOperatorPassword();
  }

  private void addBusyDemoOnce() throws IOException {
    if (wiring.settings().busyDemo && !holdsBusyDemo()) {
      routes()
          .unhindered(
              () ->
                  enter("Entering the busy clinic, which takes a minute or two", BusyDemo::enter));
      folder.mark(DataLayout.Mark.BUSY_DEMO);
    }
  }

  private void enter(String step, Consumer<FrontdeskClient> demo) {
    wiring.settings().progress.accept(step);
    try {
      Optional.ofNullable(wiring.settings().tls).ifPresent(TlsFiles::trustInThisProcess);
      demo.accept(FrontdeskClient.at(url()));
    } catch (ClientException e) {
      throw new LaunchException(
          "Cannot enter the demo data: " + e.getMessage() + " See " + logFolder(), e);
    }
  }
}
