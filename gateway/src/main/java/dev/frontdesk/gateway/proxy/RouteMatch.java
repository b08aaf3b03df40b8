package dev.frontdesk.gateway.proxy;

import dev.frontdesk.gateway.routes.MountShuffler;
import dev.frontdesk.gateway.routes.Route;
import dev.frontdesk.gateway.routes.RouteTable;
import dev.frontdesk.kit.directory.ServiceIndex;
import dev.frontdesk.kit.peers.PeerClient;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a path means under one route table. */
sealed interface RouteMatch {

  /**
   * A service answers.
   *
   * @param path the service's own path, without its mount
   */
  record Service(String name, Route route, String path) implements RouteMatch {}

  /** The path is below a former mount. */
  record Moved(Service to) implements RouteMatch {}

  /** The path is one that shuffling has ended. */
  record Gone() implements RouteMatch {}

  /** Nothing, if the path is the gateway's own or nobody's. */
  static Optional<RouteMatch> of(String path, RouteTable table, List<ServiceIndex> indexes) {
    for (Map.Entry<String, Route> entry : table.services().entrySet()) {
      Optional<RouteMatch> found = below(entry.getKey(), entry.getValue(), path);
      if (found.isPresent()) {
        return found;
      }
    }
    for (ServiceIndex index : indexes) {
      Route route = table.services().get(index.service());
      if (route != null && index.hasFixed(path)) {
        return Optional.of(new Service(index.service(), route, path));
      }
    }
    return MountShuffler.made(path) ? Optional.of(new Gone()) : Optional.empty();
  }

  /** Where a path leads by which one service calls another, whatever the mounts are. */
  static Optional<RouteMatch> ofPeer(String path, RouteTable table) {
    return table.services().entrySet().stream()
        .flatMap(
            entry ->
                rest(List.of(PeerClient.PREFIX + entry.getKey()), path)
                    .<RouteMatch>map(rest -> new Service(entry.getKey(), entry.getValue(), rest))
                    .stream())
        .findFirst();
  }

  private static Optional<RouteMatch> below(String name, Route route, String path) {
    return rest(List.of(route.mount()), path)
        .or(() -> rest(route.aliases(), path))
        .<RouteMatch>map(rest -> new Service(name, route, rest))
        .or(
            () ->
                rest(route.formerMounts(), path)
                    .map(rest -> former(new Service(name, route, rest))))
        .or(() -> rest(route.gone(), path).map(rest -> new Gone()));
  }

  /**
   * A former mount redirects, unless the service has its own public URL. Then it is served in
   * place, because clients drop their token on a redirect to another origin.
   */
  private static RouteMatch former(Service service) {
    return service.route().publicUrl() == null ? new Moved(service) : service;
  }

  private static Optional<String> rest(List<String> prefixes, String path) {
    return prefixes.stream()
        .filter(prefix -> Route.covers(prefix, path))
        .findFirst()
        .map(prefix -> path.substring(prefix.length()));
  }
}
