package dev.frontdesk.gateway.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.gateway.routes.Upstream;
import dev.frontdesk.gateway.services.UpstreamHealth;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UpstreamBalancerTest {
  private final Random random = new Random(1);

  @Test
  void callersSplitByWeightAndThoseOnACanaryStayAsItGrows() {
    List<Integer> atTen = onCanary(10);
    List<Integer> atFifty = onCanary(50);

    assertThat(atTen).hasSizeBetween(900, 1100);
    assertThat(atFifty).hasSizeBetween(4800, 5200);
    assertThat(new HashSet<>(atFifty).containsAll(atTen)).isTrue();
  }

  @Test
  void oneCallerKeepsItsVariantAndUsesAllOfItsUpstreams() {
    List<Upstream> all =
        List.of(upstream(1, "a", 1), upstream(2, "a", 1), upstream(3, "b", 1), upstream(4, "b", 1));

    Set<Upstream> used =
        Stream.generate(() -> first(all, "someone")).limit(100).collect(Collectors.toSet());

    assertThat(used).hasSize(2);
    assertThat(used.stream().map(Upstream::variant).distinct()).hasSize(1);
  }

  @Test
  void anUpstreamThatFailsComesLast() {
    Upstream heavy = upstream(1, "stable", 1000);
    Upstream light = upstream(2, "canary", 1);

    assertThat(
            UpstreamBalancer.order(
                List.of(heavy, light),
                "someone",
                url -> url.equals(heavy.url()) ? UpstreamHealth.FAILING : UpstreamHealth.ANSWERING,
                random))
        .containsExactly(light, heavy);
  }

  private List<Integer> onCanary(int percent) {
    List<Upstream> split =
        List.of(upstream(1, "stable", 100 - percent), upstream(2, "canary", percent));
    return IntStream.range(0, 10_000)
        .filter(caller -> first(split, "caller " + caller).variant().equals("canary"))
        .boxed()
        .toList();
  }

  private Upstream first(List<Upstream> upstreams, String sender) {
    return UpstreamBalancer.order(upstreams, sender, url -> UpstreamHealth.ANSWERING, random)
        .get(0);
  }

  private static Upstream upstream(int port, String variant, int weight) {
    return new Upstream(URI.create("http://127.0.0.1:" + port), variant, weight);
  }
}
