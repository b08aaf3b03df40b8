package dev.frontdesk.kit.directory;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Where each service is mounted, and the places that services link to in each other. */
public record Directory(Map<String, Mount> mounts, Map<String, Place> places) {
  public static final String HEADER = "Frontdesk-Directory";
  public static final Directory EMPTY = new Directory(Map.of(), Map.of());

  /**
   * Where a service is found.
   *
   * @param path its prefix on the gateway
   * @param url what its links start with
   */
  public record Mount(String path, String url) {}

  /** A path of one service, in which {@code {id}} stands for a resource's id. */
  public record Place(String service, String path) {}

  /** Compact, because it travels with every request. */
  public String toJson() {
    ObjectNode json = Json.object();
    new TreeMap<>(mounts)
        .forEach(
            (service, mount) ->
                json.withObjectProperty("mounts")
                    .putArray(service)
                    .add(mount.path())
                    .add(mount.url()));
    new TreeMap<>(places)
        .forEach(
            (name, place) ->
                json.withObjectProperty("places")
                    .putArray(name)
                    .add(place.service())
                    .add(place.path()));
    return json.toString();
  }

  public static Directory fromJson(String text) {
    Map<String, Mount> mounts = new HashMap<>();
    Map<String, Place> places = new HashMap<>();
    try {
      JsonNode json = Json.parse(text);
      json.path("mounts")
          .forEachEntry(
              (service, pair) ->
                  mounts.put(service, new Mount(pair.path(0).asText(), pair.path(1).asText())));
      json.path("places")
          .forEachEntry(
              (name, pair) ->
                  places.put(name, new Place(pair.path(0).asText(), pair.path(1).asText())));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
    return new Directory(Map.copyOf(mounts), Map.copyOf(places));
  }
}
