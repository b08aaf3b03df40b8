package dev.frontdesk.kit.addresses;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.hypermedia.fields.InvalidValueException;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule as a function over addresses and URLs. Nothing here is looked up or connected to. */
class AddressGuardTest {
  private static final AddressGuard STRICT = AddressGuard.allowing(List.of());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0.0.0",
        "0.1.2.3",
        "10.0.0.1",
        "100.64.0.0",
        "100.127.255.255",
        "127.0.0.1",
        "127.255.0.1",
        "169.254.1.1",
        "172.16.0.0",
        "172.31.255.255",
        "192.0.0.1",
        "192.0.2.1",
        "192.168.1.1",
        "198.19.0.1",
        "203.0.113.1",
        "224.0.0.1",
        "255.255.255.255",
        "::",
        "::1",
        "::10.0.0.1",
        "::ffff:10.0.0.1",
        "64:ff9b::a00:1",
        "2001::1",
        "2001:db8::1",
        "2002:a00:1::",
        "fc00::1",
        "fd12::1",
        "fe80::1",
        "ff02::1"
      })
  void anAddressThatIsNotPublicIsRefused(String address) {
    assertThat(STRICT.permits(address(address), true)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9.255.255.255",
        "11.0.0.0",
        "100.63.255.255",
        "100.128.0.0",
        "172.15.255.255",
        "172.32.0.0",
        "223.255.255.255",
        "2001:200::",
        "2a00::1"
      })
  void aPublicAddressIsPermittedByHttpsOnly(String address) {
    assertThat(STRICT.permits(address(address), true)).isTrue();
    assertThat(STRICT.permits(address(address), false)).isFalse();
  }

  @Test
  void theOperatorOpensOnlyTheNetworksNamed() {
    AddressGuard targets = AddressGuard.allowing(List.of("10.1.0.0/16", "::1"));

    assertThat(
            Stream.of("10.1.255.255", "::1", "10.2.0.0", "127.0.0.1")
                .map(each -> targets.permits(address(each), false)))
        .containsExactly(true, true, false, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"intranet", "10.0.0.0/33", "10.0.0.0/", "10.0.0.0/-1"})
  void aSettingThatIsNoNetworkNamesItself(String network) {
    assertThatThrownBy(() -> AddressGuard.allowing(List.of(network)))
        .hasMessageContaining("FRONTDESK_WEBHOOKS_ALLOWED_NETWORKS")
        .hasMessageEndingWith(network);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://example.org/",
        "https://localhost/",
        "https://10.0.0.1/",
        "https://[::1]/",
        "ftp://example.org/",
        "/hook",
        "https://",
        "https://exa mple.org",
        "https://example.org:99999/",
        "https://me:pw@example.org/",
        "https://example.org/#a"
      })
  void aUrlThatCannotWorkIsRefusedAtOnce(String url) {
    assertThatThrownBy(() -> STRICT.checked(url)).isInstanceOf(InvalidValueException.class);
  }

  @Test
  void aNameIsTakenAsItIs() {
    assertThat(STRICT.checked("https://example.org:8443/hook?a=b"))
        .isEqualTo("https://example.org:8443/hook?a=b");
  }

  private static InetAddress address(String literal) {
    return requireNonNull(NetUtil.createInetAddressFromIpAddressString(literal));
  }
}
