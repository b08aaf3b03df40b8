package dev.frontdesk.gateway.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteTableFileTest {
  private static final String UP = "'upstreams': [{'url': 'http://127.0.0.1:4001'}]";

  @TempDir Path folder;
  private RouteTableFile file;

  @BeforeEach
  void open() {
    file =
        new RouteTableFile(
            folder.resolve("routes.json"), new RouteTableReader(Set.of("/booking"), 600, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'services':                                                              | It is not JSON at line 1
          []                                                                        | It must be a JSON object
          {'services': {}}                                                          | services must name the services
          {'services': {'gateway': {'mount': '/a', UP}}}                            | services.gateway is not a name
          {'services': {'a': {UP}}}                                                 | services.a.mount must be a path
          {'services': {'a': {'mount': '/a/', UP}}}                                 | services.a.mount must be a path
          {'services': {'a': {'mount': '/booking/v2', UP}}}                         | overlaps /booking of the gateway
          {'services': {'a': {'mount': '/a/b', 'formerMounts': ['/a'], UP}}}        | /a of a overlaps /a/b of a
          {'services': {'a': {'mount': '/a', UP}, 'b': {'mount': '/a', UP}}}        | /a of b overlaps /a of a
          {'services': {'a': {'mount': '/a', UP}, 'b': {'mount': '/b', UP}}}        | is listed twice
          {'services': {'a': {'mount': '/a', 'formerMount': '/b', UP}}}             | services.a.formerMount is not known
          {'services': {'a': {'mount': '/a', 'aliases': '/b', UP}}}                 | services.a.aliases must be a list
          {'services': {'a': {'mount': '/a', 'publicUrl': 'a.example', UP}}}        | services.a.publicUrl must be a URL
          {'services': {'a': {'mount': '/a', 'upstreams': [{'url': 'http://h/p'}]}}} | upstreams[0].url must be a URL
          {'services': {'a': {'mount': '/a', 'upstreams': []}}}                     | must hold one whose weight is above 0
          {'services': {'a': {'mount': '/a', UP}}, 'rateLimit': -1}                 | rateLimit must be a whole number
          {'services': {'a': {'mount': '/a', UP}}, 'respondAsync': 'yes'}           | respondAsync must be true or false
          {'services': {'a': {'mount': '/a', UP}}, 'trustedProxies': ['10.0.0.0/33']} | trustedProxies[0] must be an address
          """)
  void aBadTableIsRefusedWithItsFaultAndTheLastGoodOneStays(String bad, String fault)
      throws IOException {
    RouteTableFile.State good = load(mountedAt("/first", ""));

    RouteTableFile.State after = load(bad);

    assertThat(after.refusal()).contains(fault);
    assertThat(after.table()).isEqualTo(good.table());
    assertThat(load(mountedAt("/first", ""))).isEqualTo(good);
  }

  @Test
  void theGatewayDoesNotStartWithoutAGoodTable() {
    assertThatThrownBy(file::reload)
        .hasMessageContaining("routes.json cannot be used: It cannot be read");
  }

  @Test
  void aMountThatIsLeftRedirectsUntilItIsUsedAgainOrRetired() throws IOException {
    load(mountedAt("/one", ""));
    load(mountedAt("/two", ""));

    assertThat(formerMounts(mountedAt("/three", ""))).containsExactly("/one", "/two");
    assertThat(formerMounts(mountedAt("/one", "'/two'"))).containsExactly("/two", "/three");
    assertThat(formerMounts(mountedAt("/one", ""))).containsExactly("/three");
  }

  @Test
  void shufflingKeepsOnePeriodEitherWayAndIsTheSameOnEveryReplica() throws IOException {
    RouteTable table =
        load("{'services': {'a': {'mount': '/a', UP}}, 'shuffleSeconds': 120}").table();
    Function<Integer, Route> at =
        second ->
            new MountShuffler("a key that is long enough for a seal")
                .apply(table, Instant.ofEpochSecond(second))
                .services()
                .get("a");

    assertThat(at.apply(239)).isEqualTo(at.apply(120));
    assertThat(at.apply(120).formerMounts()).containsExactly(at.apply(119).mount());
    assertThat(at.apply(120).aliases()).containsExactly(at.apply(240).mount());
    assertThat(at.apply(240).prefixes()).doesNotContain(at.apply(119).mount(), "/a");
    assertThat(at.apply(240).gone()).containsExactly("/a");
    assertThat(MountShuffler.made(at.apply(119).mount() + "/doctors")).isTrue();
  }

  private List<String> formerMounts(String table) throws IOException {
    return load(table).table().services().get("a").formerMounts();
  }

  private static String mountedAt(String mount, String former) {
    return "{'services': {'a': {'mount': '" + mount + "', 'formerMounts': [" + former + "], UP}}}";
  }

  private RouteTableFile.State load(String table) throws IOException {
    Files.writeString(folder.resolve("routes.json"), table.replace("UP", UP).replace('\'', '"'));
    return file.reload();
  }
}
