package dev.frontdesk.identity.secrets;

import static java.util.stream.Collectors.joining;

/** Reads a code of digits as a person typed it. */
public final class TypedCodes {
  private TypedCodes() {}

  /** People paste spaces with it, and some keyboards have digits of their own. */
  public static String digits(String typed) {
    return typed
        .codePoints()
        .filter(Character::isDigit)
        .mapToObj(digit -> Integer.toString(Character.digit(digit, 10)))
        .collect(joining());
  }
}
