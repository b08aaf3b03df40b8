package dev.frontdesk.kit.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Percent-encodes the characters that browsers and people leave raw in a path or query. */
final class UriEscaper {
  private static final String PLAIN_SIGNS = "-._~!$&'()*+,;=:@/?%";
  private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");
  private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%").withUpperCase();

  private UriEscaper() {}

  /**
   * The target with an escape for each sign that a URI may not hold. Browsers leave some as they
   * are, such as {@code |} and {@code ^}.
   *
   * @param target one character for each byte that was sent
   */
  static String escaped(String target) {
    if (target.indexOf('%') >= 0 && BROKEN_ESCAPE.matcher(target).find()) {
      throw Problems.MALFORMED_REQUEST.because(Messages.get("kit.uri-escaper.broken-escape"));
    }
    StringBuilder escaped = new StringBuilder(target.length());
    boolean inQuery = false;
    for (byte sign : target.getBytes(ISO_8859_1)) {
      inQuery |= sign == '?';
      if (isPlain(sign) || (inQuery && (sign == '[' || sign == ']'))) {
        escaped.append((char) sign);
      } else {
        ESCAPES.formatHex(escaped, new byte[] {sign});
      }
    }
    return escaped.toString();
  }

  private static boolean isPlain(byte sign) {
    return sign > 0 && (Character.isLetterOrDigit(sign) || PLAIN_SIGNS.indexOf(sign) >= 0);
  }
}
