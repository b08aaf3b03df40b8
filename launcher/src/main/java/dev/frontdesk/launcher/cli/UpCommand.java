package dev.frontdesk.launcher.cli;

import dev.frontdesk.launcher.RunningSystem;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.Settings;
import dev.frontdesk.launcher.TlsFiles;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.LogRotation;
import dev.frontdesk.launcher.process.Ports;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the system in the foreground, until a signal stops it. */
@Command(
    name = "up",
    sortOptions = false,
    description = "Start PostgreSQL and the four services, and run until stopped.")
final class UpCommand implements Runnable {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port of the API; 0 picks a free one. Default: ${DEFAULT-VALUE}.")
  int port = Settings.DEFAULT_PORT;

  @Mixin DataOption data = new DataOption();

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on. Default: ${DEFAULT-VALUE}.")
  String host = Ports.LOOPBACK;

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      description = "The URL that clients use, with which every link starts.")
  @Nullable String publicUrl;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description =
          "Serve HTTPS with this certificate and its chain, in PEM format. A renewed file is taken"
              + " up while running.")
  @Nullable Path tlsCertificate;

  @Option(
      names = "--tls-key",
      paramLabel = "FILE",
      description = "The certificate's private key, in PEM format.")
  @Nullable Path tlsKey;

  @Option(
      names = "--database-url",
      paramLabel = "URL",
      description =
          "Use this PostgreSQL server and not the embedded one. Default: FRONTDESK_DATABASE_URL.")
  @Nullable String databaseUrl;

  @Option(
      names = "--no-demo",
      description = "Start a new data folder with one operator, and no demo data.")
  boolean noDemo;

  @Option(names = "--busy-demo", description = "Add a busy clinic of twelve doctors to the demo.")
  boolean busyDemo;

  @Option(
      names = "--rate-limit",
      paramLabel = "N",
      description = "Requests for each caller and minute; 0 is off. Default: 600.")
  @Nullable Integer rateLimit;

  @Option(
      names = "--shuffle-urls",
      paramLabel = "SECONDS",
      arity = "0..1",
      fallbackValue = "120",
      description =
          "Move every service to a random path this often, to test a client. Without a number:"
              + " ${FALLBACK-VALUE}.")
  @Nullable Integer shuffleSeconds;

  @Option(
      names = "--dev",
      paramLabel = "SERVICE",
      description =
          "For contributors: run identity, scheduling, booking or gateway under quarkus:dev, with"
              + " live reload.")
  @Nullable Service dev;

  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  CommandLine.Model.CommandSpec command;

  private volatile boolean stopping;

  @Override
  public void run() {
    try {
      RunningSystem system = RunningSystem.start(settings(), this::closeAtExit);
      System.out.print(ReadyMessage.of(system));
      System.out.flush();
      // From here on this process only waits, and would keep the memory that the start has needed.
      System.gc();
      LogRotation.start(system.logFolder());
      Supervisor.watch(system.processes(), () -> stopping, System.out::println);
    } catch (LaunchException e) {
      if (!stopping) {
        throw e;
      }
    }
  }

  private Settings settings() {
    return new Settings(Commands.home(), data.folder)
        .port(port)
        .host(host)
        .publicUrl(publicUrl)
        .databaseUrl(
            Optional.ofNullable(databaseUrl)
                .orElseGet(() -> System.getenv("FRONTDESK_DATABASE_URL")))
        .tls(tls())
        .archiveClasses()
        .demo(!noDemo)
        .busyDemo(busyDemo)
        .rateLimit(rateLimit)
        .shuffleUrls(shuffleSeconds)
        .devMode(dev)
        .progress(System.out::println);
  }

  private @Nullable TlsFiles tls() {
    if (tlsCertificate != null && tlsKey != null) {
      return new TlsFiles(tlsCertificate, tlsKey);
    }
    if (tlsCertificate != null || tlsKey != null) {
      throw new CommandLine.ParameterException(
          command.commandLine(), "--tls-cert and --tls-key go together");
    }
    return null;
  }

  private void closeAtExit(RunningSystem system) {
    Runnable close =
        () -> {
          stopping = true;
          system.close();
        };
    Runtime.getRuntime().addShutdownHook(new Thread(close, "stop"));
  }
}
