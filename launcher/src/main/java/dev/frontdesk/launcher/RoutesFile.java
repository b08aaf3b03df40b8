package dev.frontdesk.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.OwnerOnlyFiles;
import dev.frontdesk.launcher.process.Wait;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The gateway's route table. The launcher owns the upstreams, whose ports are new at each start;
 * all else is the operator's, and stays.
 */
public final class RoutesFile {
  private static final String RATE_LIMIT = "rateLimit";
  private static final String SHUFFLE = "shuffleSeconds";
  private static final Duration RELOAD_LIMIT = Duration.ofMinutes(1);

  private final Path path;
  private final Supplier<URI> gatewayManagement;

  RoutesFile(Path path, Supplier<URI> gatewayManagement) {
    this.path = path;
    this.gatewayManagement = gatewayManagement;
  }

  public Path path() {
    return path;
  }

  public ObjectNode read() {
    try {
      if (Json.parse(Files.readString(path)) instanceof ObjectNode table) {
        return table;
      }
      throw unusable("it is not a JSON object");
    } catch (JsonProcessingException e) {
      throw unusable(e.getOriginalMessage());
    } catch (IOException e) {
      throw new LaunchException("Cannot read " + path + ": " + e.getMessage(), e);
    }
  }

  /** Replaces the table, and returns once the gateway goes by it. */
  public void apply(ObjectNode table) {
    String sha256 = sha256(write(table));
    if (!Wait.until(RELOAD_LIMIT, () -> gatewayReport().contains(sha256))) {
      throw new LaunchException("The gateway has not taken " + path + ": " + gatewayReport());
    }
  }

  /** The gateway's readiness report, which names the table in force and any that was refused. */
  public String gatewayReport() {
    return ManagementClient.read(gatewayManagement.get(), ManagementClient.READY)
        .orElse("it is not ready");
  }

  /**
   * Writes the table for a start.
   *
   * @param seeding whether the demo is about to be entered, which no limit or shuffle may hinder
   */
  void prepare(Settings settings, List<Replica> replicas, boolean seeding) {
    ObjectNode table = Files.exists(path) ? read() : Json.object();
    for (Service service : Service.MOUNTED) {
      ObjectNode route = section(section(table, "services"), service.id());
      if (!route.has("mount")) {
        route.put("mount", service.mount());
      }
      ArrayNode upstreams = route.putArray("upstreams");
      replicas.stream()
          .filter(replica -> replica.service() == service)
          .forEach(replica -> upstreams.addObject().put("url", replica.url().toString()));
    }
    // An option reaches the gateway as its default, which the table would override.
    if (settings.rateLimit != null) {
      table.remove(RATE_LIMIT);
    }
    if (settings.shuffleSeconds != null) {
      table.remove(SHUFFLE);
    }
    write(seeding ? table.put(RATE_LIMIT, 0).put(SHUFFLE, 0) : table);
  }

  /** Follows a replica to another port, and leaves the rest of the text as the operator has it. */
  void moveUpstream(URI from, URI to) throws IOException {
    OwnerOnlyFiles.write(
        path,
        Files.readString(path).replaceAll(Pattern.quote(from.toString()) + "\\b", to.toString()));
  }

  /** Runs work with no rate limit and no shuffle, and then puts the operator's table back. */
  void unhindered(Runnable work) {
    ObjectNode usual = read();
    apply(usual.deepCopy().put(RATE_LIMIT, 0).put(SHUFFLE, 0));
    try {
      work.run();
    } finally {
      apply(usual);
    }
  }

  void afterSeeding() {
    apply(read().remove(List.of(RATE_LIMIT, SHUFFLE)));
  }

  private ObjectNode section(ObjectNode parent, String name) {
    if (parent.has(name) && !parent.path(name).isObject()) {
      throw unusable(name + " is not a JSON object");
    }
    return parent.path(name) instanceof ObjectNode present ? present : parent.putObject(name);
  }

  private String write(ObjectNode table) {
    String text = table.toPrettyString() + "\n";
    try {
      OwnerOnlyFiles.write(path, text);
    } catch (IOException e) {
      throw new LaunchException("Cannot write " + path + ": " + e.getMessage(), e);
    }
    return text;
  }

  private LaunchException unusable(String why) {
    return new LaunchException(
        path + " cannot be used: " + why + ". Mend it, or delete it to get the usual routes.");
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }
}
