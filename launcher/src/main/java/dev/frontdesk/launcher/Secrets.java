package dev.frontdesk.launcher;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** The keys and passwords of one data folder. Each is made when it is first asked for, and kept. */
public final class Secrets {
  private static final int BYTES = 32;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final Path file;
  private final Map<String, String> values = new TreeMap<>();

  public Secrets(Path file) throws IOException {
    this.file = file;
    if (Files.exists(file)) {
      try (Reader reader = Files.newBufferedReader(file)) {
        Properties stored = new Properties();
        stored.load(reader);
        stored.forEach((name, value) -> values.put(name.toString(), value.toString()));
      }
    }
  }

  String directoryKey() throws IOException {
    return get("directory-key");
  }

  public String postgresPassword() throws IOException {
    return get("postgres.password");
  }

  String secret(Service service) throws IOException {
    return get(service.id() + ".secret");
  }

  String clientSecret(Service service) throws IOException {
    return get(service.id() + ".client-secret");
  }

  String databasePassword(Service service) throws IOException {
    return get(service.id() + ".database-password");
  }

  /** Kept only until it has been shown, so that a start that is cut short does not lose it. */
  String firstOperatorPassword() throws IOException {
    return get("first-operator.password");
  }

  synchronized void forgetFirstOperatorPassword() throws IOException {
    values.remove("first-operator.password");
    save();
  }

  private synchronized String get(String name) throws IOException {
    String value = values.get(name);
    if (value == null) {
      byte[] bytes = new byte[BYTES];
      RANDOM.nextBytes(bytes);
      value = Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
      values.put(name, value);
      save();
    }
    return value;
  }

  private void save() throws IOException {
    OwnerOnlyFiles.write(
        file,
        values.entrySet().stream()
            .map(each -> each.getKey() + "=" + each.getValue() + "\n")
            .collect(joining()));
  }
}
