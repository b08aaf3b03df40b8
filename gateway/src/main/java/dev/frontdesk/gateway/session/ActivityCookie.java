package dev.frontdesk.gateway.session;

import dev.frontdesk.kit.seal.Seal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/**
 * When the person last did something. It is apart from the session's cookie, which a page that
 * updates itself also rewrites, and could so set back.
 */
final class ActivityCookie {
  private static final String COOKIE = "active";

  private final Seal seal;
  private final Clock clock;

  ActivityCookie(String secret, Clock clock) {
    this.seal = new Seal(secret, "activity in a session");
    this.clock = clock;
  }

  void touch(Cookies cookies, BrowserSession session) {
    cookies.set(COOKIE, seal.encrypt(session.formToken() + " " + clock.instant()));
  }

  /** How long the session may yet be idle. Without the cookie, no time at all. */
  Duration timeLeft(Cookies cookies, BrowserSession session) {
    return cookies
        .get(COOKIE)
        .flatMap(seal::decrypt)
        .map(text -> text.split(" ", 2))
        .filter(parts -> session.issued(parts[0]))
        .map(
            parts ->
                Duration.between(
                    clock.instant(), Instant.parse(parts[1]).plus(session.idleLimit())))
        .filter(left -> !left.isNegative())
        .orElse(Duration.ZERO);
  }

  boolean isOverdue(Cookies cookies, BrowserSession session) {
    return !session.idleLimit().isZero() && timeLeft(cookies, session).isZero();
  }
}
