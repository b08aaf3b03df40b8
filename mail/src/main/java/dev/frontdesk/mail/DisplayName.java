package dev.frontdesk.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Base64;
import java.util.regex.Pattern;

/** Spells any name so that it is one name in a From header (RFC 5322 and 2047). */
final class DisplayName {
  private static final int LONGEST = 80;

  /** At four bytes each, these still fit the 75 characters of an encoded word. */
  private static final Pattern PIECE = Pattern.compile(".{1,11}", Pattern.DOTALL);

  private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9 '&+/!-]+");

  private DisplayName() {}

  static String before(String address, String name) {
    String cut =
        name.substring(
            0,
            name.offsetByCodePoints(0, Math.min(LONGEST, name.codePointCount(0, name.length()))));
    String spelled =
        PLAIN.matcher(cut).matches()
            ? cut
            : PIECE
                .matcher(cut)
                .results()
                .map(
                    piece ->
                        "=?UTF-8?B?"
                            + Base64.getEncoder().encodeToString(piece.group().getBytes(UTF_8))
                            + "?=")
                .collect(joining(" "));
    return spelled + " <" + address + ">";
  }
}
