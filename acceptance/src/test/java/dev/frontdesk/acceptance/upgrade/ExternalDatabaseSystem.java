package dev.frontdesk.acceptance.upgrade;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.launcher.RunningSystem;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.postgres.DatabaseServer;
import dev.frontdesk.launcher.postgres.EmbeddedPostgres;
import dev.frontdesk.launcher.process.ChildProcesses;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;

/**
 * Today's services on an operator's PostgreSQL server, whose databases have the locale C and hold
 * what release 0.1 stored. It starts when it is first asked for, and stops with the JVM.
 */
final class ExternalDatabaseSystem {
  static final Path FIXTURE = Release.named("0.1").folder();

  private static final String SUPERUSER_PASSWORD = "superuser";
  private static final RunningSystem SYSTEM = start();

  private ExternalDatabaseSystem() {}

  static URI url() {
    return SYSTEM.url();
  }

  private static RunningSystem start() {
    try {
      Path folder = OwnerOnlyFiles.folder(Frontdesk.newFolder("upgrade-database"));
      ChildProcesses children = new ChildProcesses(folder);
      EmbeddedPostgres postgres =
          new EmbeddedPostgres(folder.resolve("postgres"), SUPERUSER_PASSWORD);
      postgres.start(children);
      for (Service service : Service.MOUNTED) {
        restore(service, postgres.server());
      }
      String url =
          postgres.server().admin().jdbcUrl() + "?user=postgres&password=" + SUPERUSER_PASSWORD;
      RunningSystem system =
          RunningSystem.start(FixtureMaker.settings(dataFolder()).databaseUrl(url));
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    system.close();
                    children.stopAll(List.of());
                  }));
      return system;
    } catch (IOException | SQLException e) {
      throw new IllegalStateException("Cannot prepare the external databases", e);
    }
  }

  private static void restore(Service service, DatabaseServer server)
      throws IOException, SQLException {
    String name = "frontdesk_" + service.id();
    String password = secret(service.id() + ".database-password");
    Sql.run(server.admin(), "create role %s login password '%s'".formatted(name, password));
    Sql.run(
        server.admin(),
        "create database %1$s owner %1$s template template0 locale_provider libc locale 'C'"
            .formatted(name));
    Sql.run(
        server.database(name, password), Files.readString(FIXTURE.resolve(service.id() + ".sql")));
  }

  private static Path dataFolder() throws IOException {
    Path data = OwnerOnlyFiles.folder(Frontdesk.newFolder("upgrade"));
    OwnerOnlyFiles.write(
        data.resolve("secrets.properties"),
        Stream.of(Service.values())
            .flatMap(
                service -> Stream.of(service.id() + ".secret", service.id() + ".database-password"))
            .map(name -> name + "=" + secret(name) + "\n")
            .collect(joining()));
    return data;
  }

  /** Stored keys and calendar URLs depend on the secrets with which the dumps were made. */
  private static String secret(String name) {
    return "only-for-the-upgrade-fixture-" + name;
  }
}
