package dev.frontdesk.gateway.services;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.routes.RouteTable;
import dev.frontdesk.gateway.routes.Routes;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.describe.Description;
import dev.frontdesk.kit.directory.Directories;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.directory.ServiceIndex;
import dev.frontdesk.kit.resource.Catalog;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Joins the services' indexes into the directory. What a service last said is kept while it is
 * down, so links to it stay.
 */
@Singleton
public final class Services {
  private final Routes routes;
  private final Directories directories;
  private final Catalog own;
  private final String origin;
  private final Map<String, ServiceIndex> indexes = new ConcurrentHashMap<>();
  private final Map<String, JsonNode> descriptions = new ConcurrentHashMap<>();
  private final Set<URI> answering = ConcurrentHashMap.newKeySet();
  private volatile String directoryHeader;

  Services(Routes routes, Directories directories, Catalog own, KitConfig config) {
    this.routes = routes;
    this.directories = directories;
    this.own = own;
    this.origin = config.origin();
    indexes.put(RouteTable.GATEWAY, own.index());
    descriptions.put(RouteTable.GATEWAY, Description.of(own));
    directoryHeader = directories.publish(directory());
  }

  /** The signed directory, which goes with every request to a service. */
  public String directoryHeader() {
    return directoryHeader;
  }

  /** The indexes that are known, in the order of the route table, the gateway's last. */
  public List<ServiceIndex> indexes() {
    return names().flatMap(name -> Stream.ofNullable(indexes.get(name))).toList();
  }

  /** The descriptions that are known, by service, in the same order. */
  public Map<String, JsonNode> descriptions() {
    Map<String, JsonNode> ordered = new LinkedHashMap<>();
    names()
        .forEach(
            name ->
                Optional.ofNullable(descriptions.get(name))
                    .ifPresent(description -> ordered.put(name, description)));
    return ordered;
  }

  public boolean isUp(String service) {
    RouteTable.Route route = routes.table().services().get(service);
    return route == null
        ? service.equals(own.service())
        : route.upstreams().stream().anyMatch(this::answers);
  }

  public boolean answers(URI upstream) {
    return answering.contains(upstream);
  }

  synchronized void heard(String service, URI upstream, ServiceIndex index) {
    answering.add(upstream);
    if (!index.equals(indexes.put(service, index))) {
      directoryHeader = directories.publish(directory());
    }
  }

  void described(String service, JsonNode description) {
    descriptions.put(service, description);
  }

  /** Notes that an upstream does not answer, and says whether that is news. */
  boolean lost(URI upstream) {
    return answering.remove(upstream);
  }

  private Stream<String> names() {
    return Stream.concat(
        routes.table().services().keySet().stream(), Stream.of(RouteTable.GATEWAY));
  }

  private Directory directory() {
    Map<String, Directory.Mount> mounts = new HashMap<>();
    mounts.put(RouteTable.GATEWAY, new Directory.Mount("", origin));
    routes
        .table()
        .services()
        .forEach(
            (name, route) ->
                mounts.put(name, new Directory.Mount(route.mount(), origin + route.mount())));
    Map<String, Directory.Place> places = new HashMap<>();
    indexes.forEach(
        (service, index) ->
            index
                .places()
                .forEach((name, path) -> places.put(name, new Directory.Place(service, path))));
    return new Directory(mounts, places);
  }
}
