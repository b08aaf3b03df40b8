package dev.frontdesk.gateway.routes;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The way to one service.
 *
 * @param mount the path prefix that links use
 * @param aliases prefixes that are served as well, and that no link uses
 * @param formerMounts prefixes that redirect to the mount
 * @param gone prefixes that answer 410
 * @param publicUrl what links start with, if not the gateway's URL and the mount
 */
public record Route(
    String mount,
    List<String> aliases,
    List<String> formerMounts,
    List<String> gone,
    @Nullable String publicUrl,
    List<Upstream> upstreams) {

  /** Whether the path lies below the prefix. */
  public static boolean covers(String prefix, String path) {
    return path.startsWith(prefix + "/");
  }

  static boolean overlap(String one, String other) {
    return one.equals(other) || covers(one, other) || covers(other, one);
  }

  /** The upstreams that get requests. */
  public List<Upstream> inUse() {
    return upstreams.stream().filter(upstream -> upstream.weight() > 0).toList();
  }

  Stream<String> prefixes() {
    return Stream.of(List.of(mount), aliases, formerMounts).flatMap(List::stream);
  }

  Route alsoFormerly(Stream<String> more) {
    return new Route(
        mount,
        aliases,
        Stream.concat(formerMounts.stream(), more).toList(),
        gone,
        publicUrl,
        upstreams);
  }
}
