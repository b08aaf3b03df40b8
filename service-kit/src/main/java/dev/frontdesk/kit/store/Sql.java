package dev.frontdesk.kit.store;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.transaction.Status;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Runs plain JDBC statements: the few that run on every booking, page of slots or token, or several
 * times a second. They join the present transaction; without one, each commits by itself, which
 * saves a round trip. Unlike Hibernate's queries, they flush no entity first.
 */
@Singleton
public final class Sql {
  private final DataSource database;

  /** Reads the row that the result is at. */
  @FunctionalInterface
  public interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Takes the row that the result is at. */
  @FunctionalInterface
  public interface RowHandler {
    void handle(ResultSet row) throws SQLException;
  }

  /** A value that sets itself. */
  @FunctionalInterface
  interface Parameter {
    void bind(PreparedStatement statement, int index) throws SQLException;
  }

  /** A statement failed. Its cause says why. */
  public static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String state;

    Failure(SQLException cause) {
      super(cause.getMessage(), cause);
      this.state = String.valueOf(cause.getSQLState());
    }

    String state() {
      return state;
    }
  }

  Sql(DataSource database) {
    this.database = database;
  }

  public <T> List<T> list(String query, Row<T> reader, @Nullable Object... values) {
    List<T> all = new ArrayList<>();
    each(query, row -> all.add(reader.read(row)), values);
    return all;
  }

  public void each(String query, RowHandler handler, @Nullable Object... values) {
    try (Connection connection = database.getConnection();
        PreparedStatement statement = connection.prepareStatement(query);
        ResultSet rows = bind(statement, values).executeQuery()) {
      while (rows.next()) {
        handler.handle(rows);
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  public <T> Optional<T> first(String query, Row<T> reader, @Nullable Object... values) {
    return list(query, reader, values).stream().findFirst();
  }

  /** Gives the number of rows that were changed. */
  public int change(String sql, @Nullable Object... values) {
    try (Connection connection = database.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      return bind(statement, values).executeUpdate();
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  public static @Nullable Instant instant(ResultSet row, int column) throws SQLException {
    OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
    return time == null ? null : time.toInstant();
  }

  private static PreparedStatement bind(PreparedStatement statement, @Nullable Object... values)
      throws SQLException {
    for (int index = 0; index < values.length; index++) {
      Object value = values[index];
      if (value instanceof Parameter parameter) {
        parameter.bind(statement, index + 1);
      } else {
        statement.setObject(
            index + 1, value instanceof Instant instant ? instant.atOffset(ZoneOffset.UTC) : value);
      }
    }
    return statement;
  }

  /**
   * PostgreSQL has aborted the transaction, so it must not appear to commit even if the exception
   * is caught.
   */
  private static Failure failure(SQLException cause) {
    if (QuarkusTransaction.getStatus() == Status.STATUS_ACTIVE) {
      QuarkusTransaction.setRollbackOnly();
    }
    return new Failure(cause);
  }
}
