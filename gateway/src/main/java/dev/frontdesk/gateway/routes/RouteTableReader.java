package dev.frontdesk.gateway.routes;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.addresses.IpNetwork;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Reads and checks a route table.
 *
 * @param reserved the path prefixes that are not free for mounts
 * @param rateLimit what holds where the table is silent, as does {@code shuffleSeconds}
 */
record RouteTableReader(Set<String> reserved, int rateLimit, int shuffleSeconds) {
  /**
   * The quantifiers are possessive, because a group that can backtrack uses stack for each repeat.
   */
  private static final Pattern MOUNT = Pattern.compile("(?:/[A-Za-z0-9][A-Za-z0-9_-]*+)++");

  private static final Pattern LAST_SLASHES = Pattern.compile("(?<!/)/++$");
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,62}");
  private static final Pattern UPSTREAM = Pattern.compile("http://[^/?#@]+/?");
  private static final Pattern BASE = Pattern.compile("https?://[^/?#@]+(/[A-Za-z0-9._~/-]*)?");

  /**
   * Reads a table.
   *
   * @throws IllegalArgumentException with the first fault found
   */
  RouteTable read(String text) {
    RouteTableSection table =
        new RouteTableSection("", json(text))
            .withOnly("services", "rateLimit", "shuffleSeconds", "respondAsync", "trustedProxies");
    RouteTableSection listed = table.at("services");
    Map<String, Route> services = new LinkedHashMap<>();
    listed
        .json()
        .forEachEntry(
            (name, route) -> {
              if (!NAME.matcher(name).matches() || name.equals(RouteTable.GATEWAY)) {
                throw listed.fault(name, "is not a name that a service can have");
              }
              services.put(name, route(listed.at(name)));
            });
    if (services.isEmpty()) {
      throw table.fault("services", "must name the services");
    }
    requireApart(services);
    requireDistinctUpstreams(services.values());
    return new RouteTable(
        Collections.unmodifiableMap(services),
        table.number("rateLimit", rateLimit),
        table.number("shuffleSeconds", shuffleSeconds),
        table.flag("respondAsync"),
        table.list("trustedProxies").stream()
            .map(entry -> entry.as(IpNetwork::parse, "an address or a range such as 10.0.0.0/8"))
            .toList());
  }

  private static JsonNode json(String text) {
    try {
      return Json.parse(text);
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw new IllegalArgumentException(
          "It is not JSON" + line + ": " + e.getOriginalMessage(), e);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("It holds a number that is too large", e);
    }
  }

  private static Route route(RouteTableSection section) {
    section.withOnly("mount", "aliases", "formerMounts", "publicUrl", "upstreams");
    Route route =
        new Route(
            prefix(section.at("mount")),
            section.list("aliases").stream().map(RouteTableReader::prefix).toList(),
            section.list("formerMounts").stream().map(RouteTableReader::prefix).toList(),
            List.of(),
            section.has("publicUrl")
                ? section
                    .at("publicUrl")
                    .as(text -> url(text, BASE), "a URL such as https://desk.example.org/desk")
                    .toString()
                : null,
            section.list("upstreams").stream().map(RouteTableReader::upstream).toList());
    if (route.inUse().isEmpty()) {
      throw section.fault("upstreams", "must hold one whose weight is above 0");
    }

    return route;
  }

  private static String prefix(RouteTableSection value) {
    return value.matching(MOUNT, "a path such as /desk, with no slash at its end");
  }

  private static Upstream upstream(RouteTableSection section) {
    section.withOnly("url", "variant", "weight");
    return new Upstream(
        section
            .at("url")
            .as(text -> url(text, UPSTREAM), "a URL such as http://127.0.0.1:8081, with no path"),
        section.has("variant")
            ? section.at("variant").matching(NAME, "a word such as canary")
            : "default",
        section.number("weight", 1));
  }

  private static Optional<URI> url(String text, Pattern form) {
    try {
      return Optional.of(new URI(LAST_SLASHES.matcher(text).replaceFirst("")))
          .filter(
              url ->
                  form.matcher(text).matches()
                      && url.getHost() != null
                      && url.getPort() != 0
                      && url.getPort() <= Character.MAX_VALUE);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  private static void requireDistinctUpstreams(Collection<Route> routes) {
    Set<URI> seen = new HashSet<>();
    routes.forEach(
        route ->
            route
                .upstreams()
                .forEach(
                    upstream -> {
                      if (!seen.add(upstream.url())) {
                        throw new IllegalArgumentException(
                            "The upstream " + upstream.url() + " is listed twice");
                      }
                    }));
  }

  /** Refuses overlapping prefixes. With a slash appended, they are neighbours in sorted order. */
  private void requireApart(Map<String, Route> services) {
    NavigableMap<String, String> owners = new TreeMap<>();
    reserved.forEach(prefix -> owners.put(prefix + "/", "the gateway"));
    services.forEach(
        (name, route) -> route.prefixes().forEach(prefix -> claim(prefix, name, owners)));
  }

  private static void claim(String prefix, String name, NavigableMap<String, String> owners) {
    String key = prefix + "/";
    for (String other : Arrays.asList(owners.floorKey(key), owners.ceilingKey(key))) {
      if (other != null && (key.startsWith(other) || other.startsWith(key))) {
        throw new IllegalArgumentException(
            "%s of %s overlaps %s of %s"
                .formatted(
                    prefix, name, other.substring(0, other.length() - 1), owners.get(other)));
      }
    }
    owners.put(key, name);
  }
}
