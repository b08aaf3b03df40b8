package dev.frontdesk.gateway.frontdoor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.gateway.session.Cookies;
import java.text.Normalizer;
import java.time.Duration;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A code that this browser has asked for. It waits in a cookie, so that the page survives a trip to
 * the mail program, and so that no other site can submit a code of its own here.
 */
public record PendingCode(String clinic, String name, String address, String challenge) {
  private static final String COOKIE = "code";

  /** As long as a code works. */
  private static final Duration KEPT = Duration.ofMinutes(10);

  public static Optional<PendingCode> in(Cookies cookies, String clinic) {
    try {
      return cookies
          .get(COOKIE)
          .map(value -> value.split("~", -1))
          .filter(parts -> parts.length == 4 && parts[0].equals(clinic))
          .map(parts -> new PendingCode(clinic, decode(parts[1]), decode(parts[2]), parts[3]));
    } catch (IllegalArgumentException notOurs) {
      return Optional.empty();
    }
  }

  public static void forget(Cookies cookies) {
    cookies.take(COOKIE);
  }

  public void leaveIn(Cookies cookies) {
    cookies
        .set(COOKIE, String.join("~", clinic, encode(name), encode(address), challenge))
        .setMaxAge(KEPT.toSeconds());
  }

  private static String encode(String text) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(text.strip().getBytes(UTF_8));
  }

  private static String decode(String text) {
    return new String(Base64.getUrlDecoder().decode(text), UTF_8);
  }

  /** Whether the name that was typed may be the account's: one has all the words of the other. */
  public boolean isOf(String accountName) {
    Set<String> typed = words(name);
    Set<String> known = words(accountName);
    return !typed.isEmpty() && (known.containsAll(typed) || typed.containsAll(known));
  }

  private static Set<String> words(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    return Pattern.compile("[\\s,.-]+")
        .splitAsStream(plain)
        .filter(word -> !word.isEmpty())
        .collect(Collectors.toSet());
  }
}
