package dev.frontdesk.gateway.routes;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.kit.addresses.IpNetwork;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Any other failure than a refusal would end the gateway's polling of its table for good. */
class RouteTableReaderPropertyTest {
  private static final String SEED = "20270105";
  private static final RouteTableReader READER = new RouteTableReader(Set.of("/booking"), 600, 0);
  private static final String GOOD =
      """
      {"rateLimit": 5, "shuffleSeconds": 0, "respondAsync": true, "trustedProxies": ["10.0.0.0/8", "::1"],
       "services": {
        "a": {"mount": "/a", "aliases": ["/b/c"], "formerMounts": ["/d"], "publicUrl": "https://h.example/a",
              "upstreams": [{"url": "http://127.0.0.1:4001", "variant": "canary", "weight": 2}]},
        "e": {"mount": "/e", "upstreams": [{"url": "http://[::1]:4002/"}]}}}
      """;
  private static final List<MatchResult> VALUES =
      Pattern.compile("\"[^\"]*\"|\\d+|true").matcher(GOOD).results().toList();

  @Property(seed = SEED, tries = 3000)
  void anyTextIsATableOrIsRefusedWithItsPlace(@ForAll("tables") String text) {
    RouteTable table;
    try {
      table = READER.read(text);
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal)
          .isExactlyInstanceOf(IllegalArgumentException.class)
          .hasMessageFindingMatch("^It | must | is not | is listed twice| overlaps ");
      return;
    }
    assertThat(table.rateLimit()).isNotNegative();
    assertThat(table.services().values()).isNotEmpty().allMatch(route -> !route.inUse().isEmpty());
    assertThat(table.prefixes())
        .allMatch(
            prefix -> prefix.startsWith("/") && !prefix.contains("//") && !prefix.endsWith("/"));
  }

  @Property(seed = SEED)
  void prefixesAreRefusedExactlyIfTwoOverlap(@ForAll("prefixes") List<String> aliases) {
    List<String> all = new ArrayList<>(List.of("/booking", "/a", "/d", "/e"));
    boolean overlap = false;
    for (String alias : aliases) {
      overlap |= all.stream().anyMatch(other -> Route.overlap(alias, other));
      all.add(alias);
    }
    String text =
        GOOD.replace(
            "\"/b/c\"", aliases.stream().map(each -> '"' + each + '"').collect(joining(",")));

    if (overlap) {
      assertThatThrownBy(() -> READER.read(text)).hasMessageContaining(" overlaps ");
    } else {
      assertThat(READER.read(text).services().get("a").aliases()).isEqualTo(aliases);
    }
  }

  @Property(seed = SEED, tries = 5000)
  void anyTextIsANetworkOrIsNone(@ForAll("networks") String text) {
    IpNetwork.parse(text)
        .ifPresent(network -> assertThat(network.bits()).isBetween(0, 8 * network.addressBytes()));
  }

  @Example
  void aFileOfAnySizeIsRefusedUnread() throws IOException {
    Path path = Files.createTempFile("routes", ".json");
    try (RandomAccessFile sparse = new RandomAccessFile(path.toFile(), "rw")) {
      sparse.setLength(3L << 30);

      assertThatThrownBy(new RouteTableFile(path, READER)::reload)
          .hasMessageContaining("larger than 256 KiB");
    } finally {
      Files.delete(path);
    }
  }

  @Provide
  Arbitrary<String> tables() {
    Arbitrary<String> repeated =
        Combinators.combine(
                Arbitraries.of("", "/a", "http://h", "http://h:", "https://h/", "10.0.0.0/"),
                Arbitraries.of("/", "/x", "x", "x.", "9", ":", "%", "[", "\\u0000", "\\ud800", " "),
                Arbitraries.of(0, 1, 2, 3, 11, 20_000),
                Arbitraries.of("", "x", "!"))
            .as((start, piece, times, end) -> '"' + start + piece.repeat(times) + end + '"');
    Arbitrary<String> other =
        Arbitraries.of(
            "",
            "null",
            "[]",
            "{}",
            "-1",
            "0",
            "2147483647",
            "2147483648",
            "1e999999999",
            "1e9999999999",
            "9".repeat(5000),
            "[".repeat(5000),
            "&a [*a, *a]",
            "\0");
    return Combinators.combine(Arbitraries.of(VALUES), Arbitraries.oneOf(repeated, repeated, other))
        .as(
            (place, value) ->
                GOOD.substring(0, place.start()) + value + GOOD.substring(place.end()));
  }

  @Provide
  Arbitrary<List<String>> prefixes() {
    return Arbitraries.of("/x", "/x-y", "/x0", "/xy", "/y", "/booking", "/e")
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(segments -> String.join("", segments))
        .list()
        .ofMaxSize(5);
  }

  @Provide
  Arbitrary<String> networks() {
    return Arbitraries.of(
            "::",
            ":",
            ".",
            "1",
            "ffff",
            "ffff:",
            "1:2:3:4:",
            "10.0.0.1",
            "256",
            "%",
            "%eth0",
            "[",
            "]",
            "/",
            "/8",
            "/128",
            "/999",
            "\0",
            "٣",
            "1:".repeat(5000))
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }
}
