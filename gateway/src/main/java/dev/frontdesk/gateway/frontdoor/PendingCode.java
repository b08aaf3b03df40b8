package dev.frontdesk.gateway.frontdoor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.gateway.session.Cookies;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;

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
}
