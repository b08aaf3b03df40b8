package dev.frontdesk.gateway.services;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.routes.CurrentRouteTable;
import dev.frontdesk.gateway.routes.Route;
import dev.frontdesk.gateway.routes.RouteTable;
import dev.frontdesk.gateway.routes.Upstream;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.describe.ServiceDescription;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.ServiceIndex;
import dev.frontdesk.kit.peers.DirectoryCache;
import dev.frontdesk.kit.resource.Catalog;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Joins the services' indexes into the directory. What a service last said is kept while it is
 * down, so links to it stay.
 */
@Singleton
public final class ServiceRegistry {
  private static final Logger LOG = Logger.getLogger(ServiceRegistry.class);

  private final CurrentRouteTable routes;
  private final DirectoryCache directories;
  private final String origin;
  private final Map<String, ServiceIndex> indexes = new ConcurrentHashMap<>();
  private final Map<String, JsonNode> descriptions = new ConcurrentHashMap<>();
  private final Map<URI, UpstreamHealth> health = new ConcurrentHashMap<>();
  private volatile Layout layout;
  private final Set<String> pathsTaken = new HashSet<>();

  /**
   * A route table with what follows from it, so that one request never mixes two tables.
   *
   * @param indexes those that are known, in the order of the table, the gateway's last
   * @param directoryHeader the signed directory, which goes with every request
   */
  public record Layout(RouteTable table, List<ServiceIndex> indexes, String directoryHeader) {
    /** Whether every service has been heard from. */
    public boolean complete() {
      return indexes.size() > table.services().size();
    }

    public boolean servesFhir() {
      return table.prefixOver(FixedPaths.FHIR).isEmpty();
    }
  }

  ServiceRegistry(
      CurrentRouteTable routes, DirectoryCache directories, Catalog own, KitConfig config) {
    this.routes = routes;
    this.directories = directories;
    this.origin = config.origin();
    indexes.put(RouteTable.GATEWAY, own.index());
    descriptions.put(RouteTable.GATEWAY, ServiceDescription.of(own));
    layout = publish();
  }

  public Layout layout() {
    Layout known = layout;
    return known.table().equals(routes.table()) ? known : republish();
  }

  public List<ServiceIndex> indexes() {
    return layout().indexes();
  }

  /** The descriptions that are known, by service, in the order of the indexes. */
  public Map<String, JsonNode> descriptions() {
    Map<String, JsonNode> ordered = new LinkedHashMap<>();
    indexes()
        .forEach(
            index ->
                Optional.ofNullable(descriptions.get(index.service()))
                    .ifPresent(description -> ordered.put(index.service(), description)));
    return ordered;
  }

  /** An upstream that a new table has just named counts as up, so that a move hides no link. */
  public boolean isUp(String service) {
    Route route = routes.table().services().get(service);
    return route == null
        ? service.equals(RouteTable.GATEWAY)
        : route.inUse().stream()
            .anyMatch(upstream -> health(upstream.url()) != UpstreamHealth.FAILING);
  }

  public UpstreamHealth health(URI upstream) {
    return health.getOrDefault(upstream, UpstreamHealth.NOT_ASKED_YET);
  }

  /** Has the upstream tried last, until it answers a poll again. */
  public void lost(String service, URI upstream, Throwable cause) {
    UpstreamHealth before = health.put(upstream, UpstreamHealth.FAILING);
    // No warning for an upstream that has never answered while the system starts.
    if (before == UpstreamHealth.ANSWERING || (before == null && indexes.containsKey(service))) {
      LOG.warnf("The %s service at %s does not answer: %s", service, upstream, cause.getMessage());
    }
  }

  /**
   * Variants may differ, so only one upstream describes a service: the first in the table that
   * works.
   */
  boolean speaksFor(String service, URI upstream) {
    return Stream.ofNullable(routes.table().services().get(service))
        .flatMap(route -> route.inUse().stream())
        .map(Upstream::url)
        .filter(url -> url.equals(upstream) || health(url) == UpstreamHealth.ANSWERING)
        .findFirst()
        .equals(Optional.of(upstream));
  }

  void heard(URI upstream, ServiceIndex index, boolean draining) {
    health.put(upstream, draining ? UpstreamHealth.DRAINING : UpstreamHealth.ANSWERING);
    if (speaksFor(index.service(), upstream)
        && !index.equals(indexes.put(index.service(), index))) {
      republish();
    }
  }

  void described(String service, JsonNode description) {
    descriptions.put(service, description);
  }

  void forgetAllBut(Set<URI> upstreams) {
    health.keySet().retainAll(upstreams);
  }

  private synchronized Layout republish() {
    layout = publish();
    return layout;
  }

  private Layout publish() {
    RouteTable table = routes.table();
    List<ServiceIndex> known =
        Stream.concat(table.services().keySet().stream(), Stream.of(RouteTable.GATEWAY))
            .flatMap(name -> Stream.ofNullable(indexes.get(name)))
            .toList();
    Map<String, Directory.Mount> mounts = new HashMap<>();
    mounts.put(RouteTable.GATEWAY, new Directory.Mount("", origin));
    table
        .services()
        .forEach(
            (name, route) ->
                mounts.put(
                    name,
                    new Directory.Mount(
                        route.mount(),
                        requireNonNullElse(route.publicUrl(), origin + route.mount()))));
    Map<String, Directory.Place> places = new HashMap<>();
    known.forEach(
        index ->
            index
                .places()
                .forEach(
                    (name, path) -> places.put(name, new Directory.Place(index.service(), path))));
    warnIfTaken(table, FixedPaths.CLINIC_PAGES, "The clinics' own pages are off");
    warnIfTaken(table, FixedPaths.FHIR, "FHIR is off");
    if (table.prefixOver(FixedPaths.CLINIC_PAGES).isEmpty()) {
      places.put(
          PlaceNames.BOOKING_PAGE,
          new Directory.Place(RouteTable.GATEWAY, FixedPaths.CLINIC_PAGES + "/{slug}"));
    }
    return new Layout(table, known, directories.publish(new Directory(mounts, places)));
  }

  /** Says once that a mount has taken the path of one of the gateway's own features. */
  private void warnIfTaken(RouteTable table, String path, String effect) {
    Optional<String> inTheWay = table.prefixOver(path);
    if (inTheWay.isEmpty()) {
      pathsTaken.remove(path);
    } else if (pathsTaken.add(path)) {
      LOG.warnf("%s, because the route table uses %s", effect, inTheWay.get());
    }
  }
}
