package dev.frontdesk.gateway.callers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.kit.addresses.IpNetwork;
import java.net.InetAddress;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ClientAddressPropertyTest {
  private static final String SEED = "14";
  private static final List<IpNetwork> LOOPBACK =
      List.of(IpNetwork.around(InetAddress.getLoopbackAddress(), 8));

  @Property(seed = SEED)
  void anyHeaderGivesAnAddressThatReadsTheSameAgain(@ForAll("headers") String forwardedFor) {
    ClientAddress client = ClientAddress.of("127.0.0.1", List.of(forwardedFor), LOOPBACK);

    assertThat(ClientAddress.of(client.text(), List.of(), List.of()).key()).isEqualTo(client.key());
  }

  @Property(seed = SEED)
  void whatAClientWritesItselfNeverCounts(@ForAll("headers") String forged) {
    assertThat(ClientAddress.of("127.0.0.1", List.of(forged, "192.0.2.1"), LOOPBACK).text())
        .isEqualTo("192.0.2.1");
    assertThat(ClientAddress.of("192.0.2.1", List.of(forged), LOOPBACK).text())
        .isEqualTo("192.0.2.1");
  }

  @Provide
  Arbitrary<String> headers() {
    return Arbitraries.of(
            "127.0.0.1",
            "192.0.2.7",
            "2001:db8",
            "::",
            ":",
            "ffff",
            "1",
            "999",
            ".",
            ",",
            " ",
            "[",
            "]",
            "%",
            "%eth0",
            "unknown",
            "é")
        .list()
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }
}
