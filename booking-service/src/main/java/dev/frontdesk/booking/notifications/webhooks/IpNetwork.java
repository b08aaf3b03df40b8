package dev.frontdesk.booking.notifications.webhooks;

import io.netty.util.NetUtil;
import java.math.BigInteger;
import java.net.InetAddress;

/** A range of IP addresses. */
record IpNetwork(InetAddress base, int prefix) {
  /** Reads CIDR notation, or one address. It never asks DNS. */
  static IpNetwork parse(String text) {
    String[] parts = text.strip().split("/", 2);
    InetAddress base = NetUtil.createInetAddressFromIpAddressString(parts[0]);
    if (base != null && (parts.length == 1 || parts[1].matches("[0-9]{1,3}"))) {
      int prefix = parts.length == 1 ? bits(base) : Integer.parseInt(parts[1]);
      if (prefix <= bits(base)) {
        return new IpNetwork(base, prefix);
      }
    }
    throw new IllegalArgumentException(
        "FRONTDESK_WEBHOOKS_ALLOWED_NETWORKS takes networks such as 10.1.0.0/16, not " + text);
  }

  boolean contains(InetAddress address) {
    return bits(address) == bits(base) && leadingBits(address).equals(leadingBits(base));
  }

  private BigInteger leadingBits(InetAddress address) {
    return new BigInteger(1, address.getAddress()).shiftRight(bits(address) - prefix);
  }

  private static int bits(InetAddress address) {
    return address.getAddress().length * Byte.SIZE;
  }
}
