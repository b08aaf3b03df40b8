package dev.frontdesk.kit.addresses;

import io.netty.util.NetUtil;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A range of addresses, as its leading bits. */
public record IpNetwork(int addressBytes, int bits, BigInteger leading) {
  private static final Pattern CIDR = Pattern.compile("([^/]+)(?:/(\\d{1,3}))?");

  /** Reads an address, with or without a prefix length. Names are never looked up. */
  public static Optional<IpNetwork> parse(String text) {
    Matcher parts = CIDR.matcher(text);
    InetAddress address =
        parts.matches() ? NetUtil.createInetAddressFromIpAddressString(parts.group(1)) : null;
    if (address == null) {
      return Optional.empty();
    }
    int all = address.getAddress().length * Byte.SIZE;
    int bits = parts.group(2) == null ? all : Integer.parseInt(parts.group(2));
    return bits > all ? Optional.empty() : Optional.of(around(address, bits));
  }

  /** The network of this size that the address is in. */
  public static IpNetwork around(InetAddress address, int bits) {
    byte[] bytes = address.getAddress();
    return new IpNetwork(
        bytes.length,
        bits,
        new BigInteger(1, bytes).shiftRight(Math.max(0, bytes.length * Byte.SIZE - bits)));
  }

  public boolean contains(InetAddress address) {
    return equals(around(address, bits));
  }
}
