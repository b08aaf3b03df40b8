package dev.frontdesk.gateway.routes;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The routes to all services, by service name. */
public record RouteTable(Map<String, Route> services) {
  /** The gateway's own name in the directory. */
  public static final String GATEWAY = "gateway";

  private static final Pattern MOUNT = Pattern.compile("(/[A-Za-z0-9][A-Za-z0-9_-]*)+");

  /**
   * The way to one service.
   *
   * @param mount the path prefix under which it is reached
   */
  public record Route(String mount, List<URI> upstreams) {}

  /**
   * Reads a table.
   *
   * @throws IllegalArgumentException with the first fault found
   */
  static RouteTable parse(JsonNode json) {
    Map<String, Route> services = new LinkedHashMap<>();
    json.path("services")
        .forEachEntry(
            (name, route) -> {
              String mount = route.path("mount").asText();
              List<URI> upstreams =
                  route
                      .path("upstreams")
                      .valueStream()
                      .map(upstream -> URI.create(upstream.path("url").asText()))
                      .toList();
              if (!MOUNT.matcher(mount).matches()) {
                throw new IllegalArgumentException(
                    "The mount of " + name + " must be a path such as /" + name);
              }
              if (upstreams.isEmpty()
                  || upstreams.stream()
                      .anyMatch(url -> url.getHost() == null || url.getPort() < 0)) {
                throw new IllegalArgumentException(
                    "The upstreams of "
                        + name
                        + " must be one or more URLs such as http://127.0.0.1:8081");
              }
              services.put(name, new Route(mount, upstreams));
            });
    if (services.isEmpty()) {
      throw new IllegalArgumentException("It names no services");
    }
    return new RouteTable(Collections.unmodifiableMap(services));
  }
}
