package dev.frontdesk.identity.guessing;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.kit.directory.GatewayHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Where a request came from, as the gateway saw it. */
@RequestScoped
public class ClientAddress {

  private static final Pattern IPV6 = Pattern.compile("[\\p{XDigit}.]*:[\\p{XDigit}:.]*");
  private static final int IPV6_NETWORK_BYTES = 8;

  private final RoutingContext context;

  ClientAddress(RoutingContext context) {
    this.context = context;
  }

  public String get() {
    return network(
        requireNonNullElse(
            context.request().getHeader(GatewayHeaders.CLIENT_ADDRESS),
            context.request().remoteAddress().hostAddress()));
  }

  /** One IPv6 subscriber holds a whole /64, so all of it counts as one address. */
  static String network(String address) {
    if (!IPV6.matcher(address).matches()) {
      return address;
    }
    try {
      // In brackets it is parsed as a literal, and never looked up.
      byte[] bytes = InetAddress.getAllByName("[" + address + "]")[0].getAddress();
      return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, IPV6_NETWORK_BYTES));
    } catch (UnknownHostException e) {
      return address;
    }
  }
}
