package dev.frontdesk.gateway.callers;

import dev.frontdesk.kit.addresses.IpNetwork;
import io.netty.util.NetUtil;
import io.vertx.core.http.HttpServerRequest;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where a request came from. */
public record ClientAddress(InetAddress address) {
  private static final Pattern WITH_PORT = Pattern.compile("^\\[(.*)](?::\\d+)?$|^([\\d.]+):\\d+$");
  private static final int IPV6_SUBSCRIBER_BITS = 64;

  public static ClientAddress of(HttpServerRequest request, List<IpNetwork> trusted) {
    return of(
        request.remoteAddress().hostAddress(),
        request.headers().getAll("X-Forwarded-For"),
        trusted);
  }

  /**
   * Finds the client in the forwarding chain. Each proxy appends the address that it heard from, so
   * entries are read from the right, and only while the proxy that wrote them is trusted.
   */
  static ClientAddress of(String connected, List<String> forwardedFor, List<IpNetwork> trusted) {
    InetAddress client = literal(connected).orElseThrow();
    String[] hops = String.join(",", forwardedFor).split(",", -1);
    for (int hop = hops.length - 1; hop >= 0 && isIn(trusted, client); hop--) {
      Optional<InetAddress> earlier = literal(hops[hop]);
      if (earlier.isEmpty()) {
        break;
      }
      client = earlier.get();
    }
    return new ClientAddress(client);
  }

  public String text() {
    return address.getHostAddress();
  }

  /** The same for all addresses of one subscriber, who in IPv6 holds a whole /64. */
  public String key() {
    return "address "
        + (address instanceof Inet6Address
            ? IpNetwork.around(address, IPV6_SUBSCRIBER_BITS).leading()
            : text());
  }

  private static boolean isIn(List<IpNetwork> networks, InetAddress address) {
    return networks.stream().anyMatch(network -> network.contains(address));
  }

  private static Optional<InetAddress> literal(String text) {
    InetAddress plain = NetUtil.createInetAddressFromIpAddressString(text);
    if (plain instanceof Inet4Address) {
      return Optional.of(plain);
    }
    String bare = WITH_PORT.matcher(text.strip()).replaceFirst("$1$2").replaceFirst("%.*", "");
    return Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(bare));
  }
}
