package dev.frontdesk.gateway.routes;

import dev.frontdesk.kit.seal.Seal;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Gives every service a mount that nobody can guess, and another in each period. Mounts follow from
 * the shared key and the time, so all gateway replicas agree without talking.
 */
public final class MountShuffler {
  private static final int BYTES = 6;
  private static final String MARK = "/x";
  private static final Pattern BELOW_A_MOUNT =
      Pattern.compile(MARK + "[0-9a-f]{" + 2 * BYTES + "}/");

  private final Seal seal;

  MountShuffler(String key) {
    seal = new Seal(key, "shuffle");
  }

  /** Whether the path lies below what may once have been a shuffled mount. */
  public static boolean made(String path) {
    return BELOW_A_MOUNT.matcher(path).lookingAt();
  }

  /** The table as it holds at this instant. */
  RouteTable apply(RouteTable table, Instant now) {
    if (table.shuffleSeconds() == 0) {
      return table;
    }
    long period = now.getEpochSecond() / table.shuffleSeconds();
    // The next mount is served already, for links from a replica whose clock is ahead.
    return table.withRoutes(
        (service, route) ->
            new Route(
                mount(service, period),
                List.of(mount(service, period + 1)),
                List.of(mount(service, period - 1)),
                route.prefixes().toList(),
                null,
                route.upstreams()));
  }

  private String mount(String service, long period) {
    return MARK
        + HexFormat.of()
            .formatHex(
                Base64.getUrlDecoder().decode(seal.digest(service + " " + period)), 0, BYTES);
  }
}
