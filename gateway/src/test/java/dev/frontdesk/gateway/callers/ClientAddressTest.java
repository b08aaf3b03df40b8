package dev.frontdesk.gateway.callers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.kit.addresses.IpNetwork;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientAddressTest {
  private static final List<IpNetwork> TRUSTED =
      Stream.of("10.0.0.0/8", "::1").map(text -> IpNetwork.parse(text).orElseThrow()).toList();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          192.0.2.1 | 198.51.100.7                        | 192.0.2.1
          10.0.0.1  | 198.51.100.7                        | 198.51.100.7
          10.0.0.1  | 203.0.113.9, 198.51.100.7, 10.2.3.4 | 198.51.100.7
          ::1       | 198.51.100.7:4711                   | 198.51.100.7
          10.0.0.1  | [2001:db8::1]:443                   | 2001:db8:0:0:0:0:0:1
          10.0.0.1  | 198.51.100.7, unknown               | 10.0.0.1
          10.0.0.1  | ''                                  | 10.0.0.1
          """)
  void onlyATrustedProxysWordIsTaken(String connected, String forwardedFor, String client) {
    assertThat(ClientAddress.of(connected, List.of(forwardedFor), TRUSTED).text())
        .isEqualTo(client);
  }

  @Test
  void oneIpv6SubscriberIsOneSender() {
    assertThat(key("2001:db8:0:1::1"))
        .isEqualTo(key("2001:db8:0:1::2"))
        .isNotEqualTo(key("2001:db8:0:2::1"));
  }

  private static String key(String connected) {
    return ClientAddress.of(connected, List.of(), TRUSTED).key();
  }
}
