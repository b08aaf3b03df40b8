package dev.frontdesk.acceptance.harness;

import dev.frontdesk.launcher.postgres.DatabaseServer;
import dev.frontdesk.launcher.postgres.EmbeddedPostgres;
import dev.frontdesk.launcher.process.ChildProcesses;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A PostgreSQL server with no Frontdesk on it, for a test that prepares databases itself. */
public final class TestPostgres implements AutoCloseable {
  private final ChildProcesses children;
  private final EmbeddedPostgres postgres;

  private TestPostgres(Path folder, String password) throws IOException {
    children = new ChildProcesses(folder);
    postgres = new EmbeddedPostgres(folder.resolve("postgres"), password);
    try {
      postgres.start(children);
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Starts an empty server, as an operator might have, in a new folder of this name. */
  public static TestPostgres start(String name) throws IOException {
    return new TestPostgres(OwnerOnlyFiles.folder(Frontdesk.newFolder(name)), "superuser");
  }

  /** Starts the server of a data folder. */
  public static TestPostgres startIn(Path data, String password) throws IOException {
    return new TestPostgres(data, password);
  }

  public DatabaseServer server() {
    return postgres.server();
  }

  /** The value of {@code --database-url} that signs in as the superuser. */
  public String superuserUrl() {
    return server().admin().jdbcUrl() + "?user=postgres&password=" + server().admin().password();
  }

  @Override
  public void close() {
    children.stopAll(List.of());
  }
}
