package dev.frontdesk.gateway.routes;

import java.util.Map;
import java.util.TreeMap;
import org.jboss.logging.Logger;

/**
 * Keeps redirecting from a mount that a new route table dropped without listing it in {@code
 * formerMounts}, so that clients do not break. A restart forgets these mounts.
 */
final class UnlistedFormerMounts {
  private static final Logger LOG = Logger.getLogger(UnlistedFormerMounts.class);

  private final Map<String, String> serviceByMount = new TreeMap<>();
  private Map<String, Route> before = Map.of();

  /** The next table, with every such mount as a former one. */
  RouteTable addTo(RouteTable next) {
    before.forEach(
        (service, route) -> {
          if (next.services().containsKey(service) && isFree(route.mount(), next)) {
            serviceByMount.put(route.mount(), service);
            LOG.warnf(
                "%s has left %s, which redirects only until the gateway restarts. Add it to"
                    + " formerMounts.",
                service, route.mount());
          }
        });
    before = next.services();
    serviceByMount.keySet().removeIf(mount -> !isFree(mount, next));
    return next.withRoutes(
        (service, route) ->
            route.alsoFormerly(
                serviceByMount.entrySet().stream()
                    .filter(entry -> entry.getValue().equals(service))
                    .map(Map.Entry::getKey)));
  }

  private static boolean isFree(String mount, RouteTable table) {
    return table.prefixes().noneMatch(prefix -> Route.overlap(prefix, mount));
  }
}
