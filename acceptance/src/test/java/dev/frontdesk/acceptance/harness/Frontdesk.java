package dev.frontdesk.acceptance.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.RunningSystem;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.Settings;
import dev.frontdesk.launcher.demo.Demo;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** The system that the tests share. It starts when it is first asked for, with the demo data. */
public final class Frontdesk {
  public static final Path PROJECT =
      Path.of(System.getProperty("frontdesk.project", "..")).toAbsolutePath().normalize();

  /** How long to wait for what should take a moment. It only bounds a test that is failing. */
  public static final Duration PATIENCE = Duration.ofMinutes(1);

  /** The one other origin whose pages may call the shared system. */
  public static final String CORS_ORIGIN = "https://app.example.org";

  private static final Optional<URI> ATTACHED =
      Optional.ofNullable(System.getProperty("frontdesk.url")).map(URI::create);
  private static final Map<String, FrontdeskClient> SIGNED_IN = new ConcurrentHashMap<>();

  private Frontdesk() {}

  /** Started by class loading, so that a start that fails is not tried again by every test. */
  private static final class Shared {
    static final RunningSystem SYSTEM = start();

    private static RunningSystem start() {
      if (StandaloneSuite.isRunning()) {
        throw new IllegalStateException(
            "A test that is tagged standalone must not use the shared system");
      }
      Settings settings =
          new Settings(PROJECT, newFolder("shared"))
              .port(0)
              .replicas(Service.BOOKING, 2)
              .rateLimit(0);
      settings.variable("FRONTDESK_CORS_ORIGINS", CORS_ORIGIN);
      settings
          .variable("FRONTDESK_REQUESTS_LOG", "true")
          .variable("QUARKUS_LOG_CONSOLE_JSON_ENABLED", "true");
      Collector.listenTo(settings);
      // Nothing may depend on the server's own zone or language, so both are odd ones here.
      settings.variable(
          "FRONTDESK_JAVA_OPTIONS",
          QuickStart.JAVA_OPTIONS
              + " -Duser.timezone=Pacific/Chatham -Duser.language=tr -Duser.country=TR");
      settings.variable(QuickStart.PASSWORD_COST, "64").variable("FRONTDESK_UPKEEP_PERIOD", "2s");
      RunningSystem system = RunningSystem.start(settings);
      Runtime.getRuntime().addShutdownHook(new Thread(system::close));
      return system;
    }
  }

  private static final class Anonymous {
    static final FrontdeskClient CLIENT = FrontdeskClient.at(url());
  }

  public static RunningSystem system() {
    assumeTrue(ATTACHED.isEmpty(), "needs the processes of a system that the tests started");
    return Shared.SYSTEM;
  }

  public static URI url() {
    return ATTACHED.orElseGet(() -> Shared.SYSTEM.url());
  }

  public static FrontdeskClient anonymous() {
    return Anonymous.CLIENT;
  }

  public static FrontdeskClient operator() {
    return demoAccount(Demo.OPERATOR);
  }

  /** Shared by the whole run, which can last longer than a token does. */
  public static FrontdeskClient demoAccount(String username) {
    return SIGNED_IN.computeIfAbsent(
        username,
        name ->
            anonymous()
                .withTokens(
                    new FreshTokens(
                        () -> anonymous().tokenEndpoint().password(name, Demo.PASSWORD),
                        System::nanoTime)));
  }

  /**
   * Starts the booking processes that a test has ended, and waits until the gateway and each of
   * them know of the other.
   */
  public static void reviveBooking() {
    List<Replica> replicas = system().replicas(Service.BOOKING);
    replicas.forEach(replica -> replica.process().spawn());
    replicas.forEach(replica -> replica.process().start());
    for (Replica replica : replicas) {
      // A replica can link to another service only once the gateway has sent it the directory.
      RawRequest probe = RawRequest.to(url().resolve("/start-booking")).on(replica);
      TestClinic.eventually(() -> assertThat(probe.send().document().link("login")).isPresent());
    }
    TestClinic.eventually(() -> assertThat(anonymous().home().document().unavailable()).isEmpty());
  }

  /** Where one replica itself serves a URL that the gateway gave out. */
  public static URI direct(Replica replica, URI url) {
    String usualOrShuffled = "^(" + replica.service().mount() + "|/x\\p{XDigit}{12})(?=/)";
    String path = url.toString().substring(url().toString().length());
    return URI.create(replica.url() + path.replaceFirst(usualOrShuffled, ""));
  }

  /** The one number that a query gives in a service's database. */
  public static long count(Service service, String query, Object... parameters) {
    try (Connection connection = system().database(service).connect();
        PreparedStatement statement = connection.prepareStatement(query)) {
      for (int index = 0; index < parameters.length; index++) {
        statement.setObject(index + 1, parameters[index]);
      }
      try (ResultSet rows = statement.executeQuery()) {
        assertThat(rows.next()).as("a row from %s", query).isTrue();
        return rows.getLong(1);
      }
    } catch (SQLException e) {
      throw new IllegalStateException(query, e);
    }
  }

  /** A place for a system's data that outlasts the run, so that its logs can be read. */
  public static Path newFolder(String name) {
    try {
      Path folder =
          Files.createDirectories(PROJECT.resolve("acceptance/target/systems")).resolve(name);
      OwnerOnlyFiles.deleteTree(folder);
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A name that no other test has, fit for a username or a reference. */
  public static String unique(String prefix) {
    return prefix + "-" + UUID.randomUUID().toString().substring(0, 8);
  }
}
