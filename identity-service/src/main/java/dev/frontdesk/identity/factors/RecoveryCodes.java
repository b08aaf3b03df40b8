package dev.frontdesk.identity.factors;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.identity.secrets.RandomSecrets;
import java.security.SecureRandom;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Codes such as {@code k7mp-2xqa-9d4h-wc6e}. Each has 79 bits, so a fast hash is enough to store
 * it.
 */
final class RecoveryCodes {
  private static final int COUNT = 10;
  private static final int GROUPS = 4;
  private static final int GROUP_LENGTH = 4;

  /** Without the characters that look alike on paper. */
  private static final String ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789";

  private RecoveryCodes() {}

  static List<String> random(SecureRandom random) {
    return Stream.generate(
            () -> Stream.generate(() -> group(random)).limit(GROUPS).collect(joining("-")))
        .limit(COUNT)
        .toList();
  }

  /** Letter case, hyphens and spaces do not matter. */
  static String hash(UUID account, String typed) {
    return RandomSecrets.hash(account + " " + bare(typed));
  }

  /** Whether the text is too long to be meant as an app's code. */
  static boolean looksLikeOne(String typed) {
    return bare(typed).length() > 2 * GROUP_LENGTH;
  }

  private static String bare(String typed) {
    return typed.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  private static String group(SecureRandom random) {
    return random
        .ints(GROUP_LENGTH, 0, ALPHABET.length())
        .mapToObj(place -> ALPHABET.substring(place, place + 1))
        .collect(joining());
  }
}
