package dev.frontdesk.launcher.postgres;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Properties;

/** One database, and a role that may use it. */
public record Database(String jdbcUrl, String username, String password) {
  private static final String LOGIN_SECONDS = "10";

  public Connection connect() throws SQLException {
    Properties properties = new Properties();
    properties.setProperty("user", username);
    properties.setProperty("password", password);
    properties.setProperty("loginTimeout", LOGIN_SECONDS);
    return DriverManager.getConnection(jdbcUrl, properties);
  }

  @Override
  public String toString() {
    return username + " at " + jdbcUrl;
  }
}
