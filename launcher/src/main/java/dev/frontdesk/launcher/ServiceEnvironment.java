package dev.frontdesk.launcher;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.launcher.demo.Demo;
import dev.frontdesk.launcher.postgres.Database;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The environment variables that tell each service about itself and the others. */
record ServiceEnvironment(
    Settings settings, DataFolder lock, Secrets secrets, GatewayAddress address) {
  static final String FIRST_OPERATOR_PASSWORD = "FRONTDESK_IDENTITY_FIRST_OPERATOR_PASSWORD";
  static final String JAVA_OPTIONS = "FRONTDESK_JAVA_OPTIONS";
  static final String MAIL_FOLDER = "FRONTDESK_MAIL_FOLDER";

  private static final Set<String> NOT_FOR_SERVICES =
      Set.of(
          "FRONTDESK_URL",
          "FRONTDESK_TOKEN",
          "FRONTDESK_ACCESS_KEY",
          "FRONTDESK_PASSWORD",
          "FRONTDESK_DATABASE_URL",
          "FRONTDESK_NO_BUILD",
          Installation.NATIVE,
          JAVA_OPTIONS,
          FIRST_OPERATOR_PASSWORD);
  private static final List<String> FOR_SERVICES =
      List.of("QUARKUS_MAILER_", "QUARKUS_LOG_", "QUARKUS_OTEL_", "QUARKUS_SHUTDOWN_");

  DataLayout folder() {
    return lock.layout();
  }

  /** Defaults, then the user's own variables, then what the system cannot work without. */
  Map<String, String> environment(Service service, @Nullable Database database) throws IOException {
    DataLayout folder = folder();
    Map<String, String> variables = new HashMap<>();
    variables.put("QUARKUS_LOG_CONSOLE_JSON_ENABLED", "false");
    // glibc would keep a pool of freed memory for each of many threads.
    variables.put("MALLOC_ARENA_MAX", "2");
    if (settings.replicas.getOrDefault(service, 1) == 1) {
      // There is no other replica to wait for.
      variables.put("QUARKUS_SHUTDOWN_DELAY", "0s");
    }
    variables.put(MAIL_FOLDER, folder.mail().toString());
    variables.put("FRONTDESK_TEXTS_FOLDER", folder.texts().toString());
    if (folder.has(DataLayout.Mark.DEMO)) {
      variables.put("FRONTDESK_IDENTITY_PASSWORD_GRANT", "true");
      variables.put("FRONTDESK_BOOKING_ALLOW_UNVERIFIED", "true");
      variables.put("FRONTDESK_WEBHOOKS_ALLOWED_NETWORKS", "127.0.0.0/8,::1");
    }
    settings.environment.forEach(
        (name, value) -> {
          if (passesThrough(name)) {
            variables.put(name, value);
          }
        });
    variables.put("FRONTDESK_PUBLIC_URL", address.publicUrl().toString());
    variables.put("FRONTDESK_GATEWAY_URL", address.gatewayUrl().toString());
    variables.put("FRONTDESK_SECRET", secrets.secret(service));
    variables.put("FRONTDESK_DIRECTORY_KEY", secrets.directoryKey());
    variables.put("FRONTDESK_CLIENT_SECRET", secrets.clientSecret(service));
    variables.put("FRONTDESK_STOP_WITH_PARENT", "true");
    if (database != null) {
      variables.put("QUARKUS_DATASOURCE_JDBC_URL", database.jdbcUrl());
      variables.put("QUARKUS_DATASOURCE_USERNAME", database.username());
      variables.put("QUARKUS_DATASOURCE_PASSWORD", database.password());
    }
    if (service == Service.GATEWAY) {
      variables.put("FRONTDESK_ROUTES_FILE", folder.routes().toString());
      if (settings.rateLimit != null) {
        variables.put("FRONTDESK_ROUTES_RATE_LIMIT", settings.rateLimit.toString());
      }
      if (settings.shuffleSeconds != null) {
        variables.put("FRONTDESK_ROUTES_SHUFFLE_SECONDS", settings.shuffleSeconds.toString());
      }
    }
    if (service == Service.IDENTITY) {
      for (Service peer : List.of(Service.GATEWAY, Service.SCHEDULING, Service.BOOKING)) {
        variables.put("FRONTDESK_IDENTITY_" + peer.name() + "_SECRET", secrets.clientSecret(peer));
      }
      if (!folder.has(DataLayout.Mark.SET_UP)) {
        variables.put(FIRST_OPERATOR_PASSWORD, firstOperatorPassword());
      }
    }
    return variables;
  }

  boolean generatesOperatorPassword() {
    return !folder().has(DataLayout.Mark.DEMO)
        && !settings.environment.containsKey(FIRST_OPERATOR_PASSWORD);
  }

  private String firstOperatorPassword() throws IOException {
    if (generatesOperatorPassword()) {
      return secrets.firstOperatorPassword();
    }
    return folder().has(DataLayout.Mark.DEMO)
        ? Demo.PASSWORD
        : requireNonNull(settings.environment.get(FIRST_OPERATOR_PASSWORD));
  }

  /** Quarkus settings that were meant for another program could open a port or swap a database. */
  private static boolean passesThrough(String name) {
    return name.startsWith("QUARKUS_")
        ? FOR_SERVICES.stream().anyMatch(name::startsWith)
        : !NOT_FOR_SERVICES.contains(name);
  }
}
