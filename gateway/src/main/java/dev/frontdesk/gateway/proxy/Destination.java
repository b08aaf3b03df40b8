package dev.frontdesk.gateway.proxy;

import dev.frontdesk.gateway.routes.RouteTable;
import dev.frontdesk.kit.directory.ServiceIndex;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where a request goes.
 *
 * @param path the service's own path, without its mount
 */
record Destination(String service, RouteTable.Route route, String path) {

  static Optional<Destination> of(String path, RouteTable table, List<ServiceIndex> indexes) {
    for (Map.Entry<String, RouteTable.Route> entry : table.services().entrySet()) {
      RouteTable.Route route = entry.getValue();
      if (path.startsWith(route.mount() + "/")) {
        return Optional.of(
            new Destination(entry.getKey(), route, path.substring(route.mount().length())));
      }
    }
    for (ServiceIndex index : indexes) {
      RouteTable.Route route = table.services().get(index.service());
      if (route != null && index.fixedPaths().contains(path)) {
        return Optional.of(new Destination(index.service(), route, path));
      }
    }
    return Optional.empty();
  }
}
