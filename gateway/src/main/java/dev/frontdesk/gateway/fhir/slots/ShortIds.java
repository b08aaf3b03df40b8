package dev.frontdesk.gateway.fhir.slots;

import java.math.BigInteger;
import java.util.Optional;
import java.util.UUID;

/** Writes an id in 25 letters and digits, since two whole UUIDs overfill a FHIR id. */
public final class ShortIds {

  public static final int LENGTH = 25;

  private static final int RADIX = 36;
  private static final int BITS = 128;

  private ShortIds() {}

  public static String of(String id) {
    return padded(new BigInteger(id.replace("-", ""), 16).toString(RADIX), LENGTH);
  }

  /** The UUID that these 25 letters and digits stand for, if any. */
  public static Optional<String> parse(String text) {
    BigInteger number = new BigInteger(text, RADIX);
    return number.bitLength() > BITS
        ? Optional.empty()
        : Optional.of(
            new UUID(number.shiftRight(Long.SIZE).longValue(), number.longValue()).toString());
  }

  public static String padded(String digits, int length) {
    return "0".repeat(length - digits.length()) + digits;
  }
}
