package dev.frontdesk.launcher;

import dev.frontdesk.launcher.postgres.DatabaseServer;
import dev.frontdesk.launcher.process.ChildProcesses;
import dev.frontdesk.launcher.process.LaunchException;
import java.io.IOException;
import java.nio.file.Files;

/** Everything that can rule out a start, checked before any process runs. */
final class StartupChecks {
  private StartupChecks() {}

  /** Opens the data folder, which the caller must close. */
  static ServiceEnvironment admit(Settings settings) throws IOException {
    GatewayAddress address = GatewayAddress.of(settings);
    if (settings.rateLimit != null && settings.rateLimit < 0) {
      throw new LaunchException("--rate-limit must be a number of requests, or 0 for no limit.");
    }
    if (settings.shuffleSeconds != null && settings.shuffleSeconds < 1) {
      throw new LaunchException("--shuffle-urls takes a number of seconds, 1 or more.");
    }
    if (settings.tls != null) {
      settings.tls.requireUsable();
    }
    settings.installation().requireBuilt();
    if (settings.devMode != null) {
      if (settings.tls != null && settings.devMode.service() == Service.GATEWAY) {
        throw new LaunchException(
            "--dev gateway serves only plain HTTP. Leave out --tls-cert and --tls-key.");
      }
      settings.devMode.requirePossible();
    }
    DataFolder lock = DataFolder.open(settings.data);
    DataLayout folder = lock.layout();
    boolean admitted = false;
    try {
      // A folder's first start decides, so that a forgotten --no-demo adds nothing to real data.
      boolean becomesDemo = settings.demo && !Files.exists(folder.secrets());
      check(settings, folder, address, becomesDemo);
      new ChildProcesses(folder.path()).awaitLeftovers();
      address.secure();
      if (becomesDemo) {
        folder.mark(DataLayout.Mark.DEMO);
      }
      ServiceEnvironment wiring =
          new ServiceEnvironment(settings, lock, new Secrets(folder.secrets()), address);
      admitted = true;
      return wiring;
    } finally {
      if (!admitted) {
        address.release();
        lock.close();
      }
    }
  }

  private static void check(
      Settings settings, DataLayout folder, GatewayAddress address, boolean becomesDemo) {
    if (Files.exists(folder.unfinishedRestore())) {
      throw new LaunchException(
          "A restore into "
              + folder.path()
              + " was cut short. Delete the folder, and restore again.");
    }
    if (settings.busyDemo && !becomesDemo && !folder.has(DataLayout.Mark.DEMO)) {
      throw new LaunchException(
          "--busy-demo adds made-up people with well-known passwords, so it needs a demo. Use it"
              + " with a new --data folder, and without --no-demo.");
    }
    if (!address.staysOnThisMachine()) {
      if (folder.has(DataLayout.Mark.DEMO)) {
        throw new LaunchException(
            folder.path()
                + " holds demo data with well-known passwords, so --host and --public-url must be"
                + " loopback. Use --no-demo with a new --data folder.");
      }
      if (becomesDemo) {
        throw new LaunchException(
            "The demo has well-known passwords, so --host and --public-url must be loopback. Add"
                + " --no-demo.");
      }
    }
    if (settings.databaseUrl != null) {
      DatabaseServer.at(settings.databaseUrl).requireReachable();
    } else if (folder.has(DataLayout.Mark.EXTERNAL_DATABASE)) {
      throw new LaunchException(
          "The databases of "
              + folder.path()
              + " are on another server. Give --database-url again.");
    }
  }
}
