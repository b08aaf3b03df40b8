package dev.frontdesk.gateway.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.frontdesk.gateway.routes.Upstream;
import dev.frontdesk.gateway.services.UpstreamHealth;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/**
 * Puts a service's upstreams in the order in which one request tries them.
 *
 * <p>Variants are ranked by weighted rendezvous hashing. So a sender gets the same one from every
 * gateway replica, and when a variant's weight rises, those who were on it stay. The upstreams of a
 * variant are interchangeable, and share even one sender's load.
 */
final class UpstreamBalancer {
  private UpstreamBalancer() {}

  static List<Upstream> order(
      List<Upstream> upstreams,
      String sender,
      Function<URI, UpstreamHealth> health,
      RandomGenerator random) {
    if (upstreams.size() == 1) {
      return upstreams;
    }
    Map<String, Long> weights =
        upstreams.stream()
            .collect(
                Collectors.groupingBy(Upstream::variant, Collectors.summingLong(Upstream::weight)));
    return upstreams.stream()
        .map(
            upstream ->
                new Ranked(
                    upstream,
                    health.apply(upstream.url()),
                    rank(
                        fraction(sender + " " + upstream.variant()),
                        requireNonNull(weights.get(upstream.variant()))),
                    rank(random.nextDouble(), upstream.weight())))
        .sorted(
            Comparator.comparing(Ranked::health)
                .thenComparingDouble(Ranked::variant)
                .thenComparingDouble(Ranked::withinVariant))
        .map(Ranked::upstream)
        .toList();
  }

  private record Ranked(
      Upstream upstream, UpstreamHealth health, double variant, double withinVariant) {}

  /**
   * The weighted rendezvous score. A variant's chance of having the lowest score is proportional to
   * its weight.
   */
  private static double rank(double fraction, long weight) {
    return -Math.log1p(-fraction) / weight;
  }

  /** From 0 up to 1, evenly spread, and the same in every process. */
  private static double fraction(String text) {
    long bits = UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).getMostSignificantBits();
    return (bits >>> Integer.SIZE) / 0x1p32;
  }
}
