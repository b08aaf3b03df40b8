package dev.frontdesk.kit.addresses;

import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Decides where a clinic may make Frontdesk call: public addresses by HTTPS, and what the operator
 * allows.
 */
public record AddressGuard(List<IpNetwork> allowed) {
  public static final Message RULE = Message.of("kit.address-guard.not-permitted");

  private static final int MAX_PORT = 65_535;

  /**
   * All of IPv4, and IPv6's global range. That leaves out IPv6's local ranges, and NAT64, which can
   * reach any IPv4 address.
   */
  private static final List<IpNetwork> UNICAST = networks("0.0.0.0/0", "2000::/3");

  /** The special-purpose ranges within those, and the tunnels that can wrap one. */
  private static final List<IpNetwork> SPECIAL =
      networks(
          "0.0.0.0/8",
          "10.0.0.0/8",
          "100.64.0.0/10",
          "127.0.0.0/8",
          "169.254.0.0/16",
          "172.16.0.0/12",
          "192.0.0.0/24",
          "192.0.2.0/24",
          "192.88.99.0/24",
          "192.168.0.0/16",
          "198.18.0.0/15",
          "198.51.100.0/24",
          "203.0.113.0/24",
          "224.0.0.0/3",
          "2001::/23",
          "2001:db8::/32",
          "2002::/16",
          "3fff::/20");

  public static AddressGuard allowing(List<String> networks) {
    return new AddressGuard(networks.stream().map(AddressGuard::network).toList());
  }

  /**
   * Those of the host's addresses that may be called. Connect to one of these, so that a second
   * look-up cannot lead elsewhere.
   */
  public List<InetAddress> resolve(URI url) throws UnknownHostException {
    return Stream.of(InetAddress.getAllByName(url.getHost()))
        .filter(address -> permits(address, isHttps(url)))
        .toList();
  }

  boolean permits(InetAddress address, boolean https) {
    return within(allowed, address)
        || (https && within(UNICAST, address) && !within(SPECIAL, address));
  }

  /**
   * Refuses what can be refused from the URL alone. What a name stands for can change, so that is
   * checked at each call.
   */
  public String checked(String text) {
    URI url = parse(text);
    String host = url.getHost().toLowerCase(Locale.ROOT);
    InetAddress known =
        host.equals("localhost")
            ? InetAddress.getLoopbackAddress()
            : NetUtil.createInetAddressFromIpAddressString(host);
    if (!(known == null ? isHttps(url) || !allowed.isEmpty() : permits(known, isHttps(url)))) {
      throw new InvalidValueException(RULE.text());
    }
    return text;
  }

  private static boolean isHttps(URI url) {
    return "https".equalsIgnoreCase(url.getScheme());
  }

  private static URI parse(String text) {
    URI url;
    try {
      url = new URI(text);
    } catch (URISyntaxException e) {
      throw notAUrl();
    }
    if (url.getHost() == null
        || !(isHttps(url) || "http".equalsIgnoreCase(url.getScheme()))
        || url.getPort() == 0
        || url.getPort() > MAX_PORT) {
      throw notAUrl();
    }
    if (url.getRawUserInfo() != null || url.getRawFragment() != null) {
      throw new InvalidValueException(Messages.get("kit.address-guard.has-credentials"));
    }
    return url;
  }

  private static InvalidValueException notAUrl() {
    return new InvalidValueException(Messages.get("kit.address-guard.not-a-url"));
  }

  private static boolean within(List<IpNetwork> networks, InetAddress address) {
    return networks.stream().anyMatch(network -> network.contains(address));
  }

  private static List<IpNetwork> networks(String... ranges) {
    return Stream.of(ranges).map(AddressGuard::network).toList();
  }

  private static IpNetwork network(String text) {
    return IpNetwork.parse(text.strip())
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "FRONTDESK_WEBHOOKS_ALLOWED_NETWORKS takes networks such as 10.1.0.0/16, not "
                        + text));
  }
}
