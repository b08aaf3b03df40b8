package dev.frontdesk.acceptance.upgrade;

import dev.frontdesk.launcher.postgres.Database;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Statements, each on a connection of its own, since a dump changes its connection's settings. */
final class Sql {
  private Sql() {}

  static void run(Database database, String statements) throws SQLException {
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      statement.execute(statements);
    }
  }

  /** The first column of each row. */
  static List<String> list(Database database, String query) throws SQLException {
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      return list(statement, query);
    }
  }

  static List<String> list(Statement statement, String query) throws SQLException {
    try (ResultSet rows = statement.executeQuery(query)) {
      List<String> values = new ArrayList<>();
      while (rows.next()) {
        values.add(rows.getString(1));
      }
      return values;
    }
  }

  static List<String> emptyTables(Database database) throws SQLException {
    List<String> empty = new ArrayList<>();
    for (String table :
        list(database, "select tablename from pg_tables where schemaname = 'public'")) {
      if (list(database, "select 1 from " + table + " limit 1").isEmpty()) {
        empty.add(table);
      }
    }
    return empty;
  }
}
