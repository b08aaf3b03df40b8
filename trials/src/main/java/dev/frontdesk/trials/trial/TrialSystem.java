package dev.frontdesk.trials.trial;

import dev.frontdesk.client.ClientException;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.launcher.RunningSystem;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.Settings;
import dev.frontdesk.launcher.cli.Commands;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A system in a temporary folder, with every setting as it is shipped. Its folder is kept only
 * after a failure.
 */
public final class TrialSystem implements AutoCloseable {
  private final RunningSystem system;
  private final FrontdeskClient operator;
  private volatile boolean failed;

  private TrialSystem(RunningSystem system, FrontdeskClient operator) {
    this.system = system;
    this.operator = operator;
  }

  /** Runs the work on a new system, and stops that however the work ends. */
  public static <T> T run(
      Consumer<Settings> changes, Consumer<String> say, Function<TrialSystem, T> work) {
    return run(Commands.home(), changes, say, work);
  }

  /**
   * The same for work that has no result, with the programs of a checkout or an unpacked archive.
   */
  public static void use(
      Path home, Consumer<Settings> changes, Consumer<String> say, Consumer<TrialSystem> work) {
    run(
        home,
        changes,
        say,
        trial -> {
          work.accept(trial);
          return trial;
        });
  }

  private static <T> T run(
      Path home, Consumer<Settings> changes, Consumer<String> say, Function<TrialSystem, T> work) {
    say.accept("Starting a system");
    try (TrialSystem trial = start(home, changes)) {
      Runtime.getRuntime().addShutdownHook(new Thread(trial::close, "stop"));
      try {
        return work.apply(trial);
      } catch (LaunchException | ClientException | UncheckedIOException e) {
        trial.failed = true;
        throw new LaunchException(
            e.getMessage() + " The logs are in " + trial.system.logFolder(), e);
      }
    }
  }

  private static TrialSystem start(Path home, Consumer<Settings> changes) {
    String password = UUID.randomUUID().toString();
    try {
      Settings settings =
          new Settings(home, Files.createTempDirectory("frontdesk-trial"))
              .port(0)
              .demo(false)
              // Every request is counted, and none refused.
              .rateLimit(Integer.MAX_VALUE)
              .variable("FRONTDESK_IDENTITY_PASSWORD_GRANT", "true")
              .variable("FRONTDESK_IDENTITY_FIRST_OPERATOR_PASSWORD", password);
      changes.accept(settings);
      RunningSystem system = RunningSystem.start(settings);
      return new TrialSystem(system, FrontdeskClient.at(system.url()).signIn("operator", password));
    } catch (IOException e) {
      throw new LaunchException("Cannot make a temporary folder: " + LaunchException.reason(e), e);
    }
  }

  public RunningSystem system() {
    return system;
  }

  public FrontdeskClient operator() {
    return operator;
  }

  /** Work on a database. */
  @FunctionalInterface
  public interface Sql<T> {
    T run(Connection connection) throws SQLException;
  }

  /** Runs it on the booking service's database, as that service's role. */
  public <T> T sql(Sql<T> work) {
    try (Connection connection = system.database(Service.BOOKING).connect()) {
      return work.run(connection);
    } catch (SQLException e) {
      throw new LaunchException("A statement failed: " + e.getMessage(), e);
    }
  }

  public void execute(String statements) {
    sql(
        connection -> {
          try (Statement statement = connection.createStatement()) {
            return statement.execute(statements);
          }
        });
  }

  /** The first column of each row, as text. */
  public List<String> column(String query) {
    return sql(
        connection -> {
          try (Statement statement = connection.createStatement();
              ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
              values.add(rows.getString(1));
            }
            return values;
          }
        });
  }

  public long number(String query) {
    return Long.parseLong(column(query).get(0));
  }

  @Override
  public synchronized void close() {
    system.close();
    try {
      if (!failed) {
        OwnerOnlyFiles.deleteTree(system.dataFolder());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
