package dev.frontdesk.launcher.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.launcher.process.LaunchException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** A PostgreSQL server, reached as a role that may create roles and databases. */
public final class DatabaseServer {
  private static final String WRONG_PASSWORD = "28P01";
  private static final String SERVER_TYPE = "targetServerType";

  /**
   * Best first: PostgreSQL's own locale, which no upgrade of the system changes and which release
   * 17 brought, then the system's. All but the last know the case of every letter.
   */
  private static final List<String> LOCALES =
      List.of(
          "locale_provider builtin builtin_locale 'C.UTF-8' locale 'C'",
          "lc_collate 'C' lc_ctype 'C.UTF-8'",
          "lc_collate 'C' lc_ctype 'en_US.UTF-8'",
          "lc_collate 'C' lc_ctype 'C'");

  /** How a server says that it lacks an option, a provider or a locale. */
  private static final Set<String> NO_SUCH_LOCALE = Set.of("42601", "42P17", "42809", "22023");

  private final String address;
  private final String options;
  private final Database admin;

  DatabaseServer(
      String address, String database, String options, String username, String password) {
    this.address = address;
    this.options = options;
    this.admin = database(database, username, password);
  }

  /**
   * Reads {@code postgresql://user:password@host:port/database}, or the JDBC spelling of it. Of
   * several hosts, with commas between them, the primary is used.
   */
  public static DatabaseServer at(String url) {
    try {
      URI uri = new URI(url.replaceFirst("^jdbc:", ""));
      if (uri.getRawAuthority() != null
          && ("postgresql".equals(uri.getScheme()) || "postgres".equals(uri.getScheme()))) {
        return at(uri);
      }
    } catch (URISyntaxException e) {
      throw misspelled();
    }
    throw misspelled();
  }

  private static DatabaseServer at(URI uri) {
    // Taken apart by hand, because URI knows no host with an underscore, as containers often have.
    String authority = uri.getRawAuthority();
    int at = authority.lastIndexOf('@');
    String[] user = authority.substring(0, Math.max(at, 0)).replace("+", "%2B").split(":", 2);
    ObjectNode query = BodyParser.query(uri.getRawQuery());
    String username = query.path("user").asText(URLDecoder.decode(user[0], UTF_8));
    String password =
        query.path("password").asText(user.length == 2 ? URLDecoder.decode(user[1], UTF_8) : "");
    if (username.isEmpty()) {
      throw misspelled();
    }
    if (authority.indexOf(',', at + 1) >= 0 && !query.has(SERVER_TYPE)) {
      query.put(SERVER_TYPE, "primary");
    }
    String options =
        query
            .remove(List.of("user", "password"))
            .propertyStream()
            .map(
                option ->
                    option.getKey() + "=" + URLEncoder.encode(option.getValue().asText(), UTF_8))
            .collect(joining("&"));
    String database = uri.getRawPath().length() > 1 ? uri.getRawPath().substring(1) : "postgres";
    return new DatabaseServer(
        authority.substring(at + 1),
        database,
        options.isEmpty() ? "" : "?" + options,
        username,
        password);
  }

  /** Does not repeat the URL, which may hold a password. */
  private static LaunchException misspelled() {
    return new LaunchException(
        "--database-url must look like postgresql://user:password@host:5432/postgres, with special"
            + " characters percent-encoded.");
  }

  public Database admin() {
    return admin;
  }

  public void requireReachable() {
    try {
      admin.connect().close();
    } catch (SQLException e) {
      throw unusable(e);
    }
  }

  /** The database of this name, as the role of the same name that owns it. */
  public Database database(String name, String password) {
    return database(name, name, password);
  }

  private Database database(String name, String username, String password) {
    return new Database("jdbc:postgresql://" + address + "/" + name + options, username, password);
  }

  /** Makes whatever is missing of a role and its database. No other role may connect to it. */
  public void provide(Database database) {
    String name = database.username();
    try (Connection connection = admin.connect();
        Statement statement = connection.createStatement()) {
      if (!exists(connection, "select from pg_roles where rolname = ?", name)) {
        // Only a member of a role may give it a database, unless it is a superuser.
        statement.execute(
            "create role "
                + name
                + " login password '"
                + database.password().replace("'", "''")
                + "'; grant "
                + name
                + " to current_user");
      }
      if (!exists(connection, "select from pg_database where datname = ?", name)) {
        create(statement, name);
      }
      statement.execute("revoke all on database " + name + " from public");
    } catch (SQLException e) {
      throw unusable(e);
    }
    try {
      database.connect().close();
    } catch (SQLException e) {
      throw WRONG_PASSWORD.equals(e.getSQLState())
          ? new LaunchException(
              "The databases at "
                  + address
                  + " belong to another data folder. Give that folder with --data.",
              e)
          : unusable(e);
    }
  }

  /** The server's own default may be in another encoding, or know only the letters of ASCII. */
  private static void create(Statement statement, String name) throws SQLException {
    for (Iterator<String> locales = LOCALES.iterator(); ; ) {
      try {
        statement.execute(
            "create database %1$s owner %1$s template template0 encoding 'UTF8' %2$s"
                .formatted(name, locales.next()));
        return;
      } catch (SQLException e) {
        if (!locales.hasNext() || !NO_SUCH_LOCALE.contains(String.valueOf(e.getSQLState()))) {
          throw e;
        }
      }
    }
  }

  private LaunchException unusable(SQLException failure) {
    return new LaunchException(
        "Cannot use PostgreSQL at "
            + address
            + ": "
            + String.valueOf(failure.getMessage()).lines().findFirst().orElse(""),
        failure);
  }

  private static boolean exists(Connection connection, String query, String name)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      statement.setString(1, name);
      try (ResultSet rows = statement.executeQuery()) {
        return rows.next();
      }
    }
  }
}
