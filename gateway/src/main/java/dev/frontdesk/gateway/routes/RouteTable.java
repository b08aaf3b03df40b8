package dev.frontdesk.gateway.routes;

import dev.frontdesk.kit.addresses.IpNetwork;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * The routes to all services, by service name, and the operator's switches.
 *
 * @param rateLimit requests for each caller and minute; zero is off
 * @param shuffleSeconds how often all mounts change; zero is never
 * @param respondAsync whether all bookings are queued
 * @param trustedProxies those whose word on a client's address is taken
 */
public record RouteTable(
    Map<String, Route> services,
    int rateLimit,
    int shuffleSeconds,
    boolean respondAsync,
    List<IpNetwork> trustedProxies) {
  /** The gateway's own name in the directory. */
  public static final String GATEWAY = "gateway";

  /** The same table with each route changed, given its service's name. */
  RouteTable withRoutes(BiFunction<String, Route, Route> change) {
    Map<String, Route> changed = new LinkedHashMap<>(services);
    changed.replaceAll(change);
    return new RouteTable(
        Collections.unmodifiableMap(changed),
        rateLimit,
        shuffleSeconds,
        respondAsync,
        trustedProxies);
  }

  /** The first prefix that keeps the gateway from serving a path of its own, if there is one. */
  public Optional<String> prefixOver(String path) {
    return prefixes().filter(prefix -> Route.overlap(prefix, path)).findFirst();
  }

  Stream<String> prefixes() {
    return services.values().stream().flatMap(Route::prefixes);
  }
}
