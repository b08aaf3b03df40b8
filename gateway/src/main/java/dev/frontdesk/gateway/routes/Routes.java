package dev.frontdesk.gateway.routes;

import dev.frontdesk.hypermedia.Json;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Holds the route table that is in force. */
@Singleton
public final class Routes {
  private final RouteTable table;

  Routes(RoutesConfig config) {
    try {
      table = RouteTable.parse(Json.parse(Files.readString(Path.of(config.file()))));
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalStateException(
          "The route table " + config.file() + " cannot be used: " + e.getMessage(), e);
    }
  }

  public RouteTable table() {
    return table;
  }
}
