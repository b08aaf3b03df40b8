package dev.frontdesk.identity.guessing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClientAddressTest {
  @Test
  void oneIpv6NetworkIsOneAddress() {
    assertThat(ClientAddress.network("2001:db8:0:1::1"))
        .isEqualTo(ClientAddress.network("2001:DB8:0:1:ffff:0:0:2"))
        .isNotEqualTo(ClientAddress.network("2001:db8:0:2::1"));
  }

  @Test
  void ipv4AddressesStayApartAlsoWhenMapped() {
    assertThat(
            Stream.of("192.0.2.1", "192.0.2.2", "::ffff:192.0.2.3", "::ffff:192.0.2.4", ":::")
                .map(ClientAddress::network))
        .doesNotHaveDuplicates();
  }
}
