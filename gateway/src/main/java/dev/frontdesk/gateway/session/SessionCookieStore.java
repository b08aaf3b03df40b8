package dev.frontdesk.gateway.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.caller.CallerClaims;
import dev.frontdesk.kit.seal.Seal;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * Keeps a session in its cookie and renews its token. The gateway's refresh tokens do not rotate,
 * so any number of tabs can renew at once, on any replicas.
 */
@Singleton
public final class SessionCookieStore {
  private static final String COOKIE = "session";
  private static final int MAX_COOKIE_LENGTH = 3900;
  private static final Duration RENEW_AHEAD = Duration.ofMinutes(1);

  /** So soon does a session end with a new password or second factor, or lose a role. */
  private static final Duration CHECK_EVERY = Duration.ofSeconds(30);

  private final IdentityOAuthClient issuer;
  private final ActivityCookie activity;
  private final Clock clock;
  private final Seal seal;

  SessionCookieStore(IdentityOAuthClient issuer, Clock clock, KitConfig config) {
    this.issuer = issuer;
    this.clock = clock;
    this.activity = new ActivityCookie(config.secret(), clock);
    this.seal = new Seal(config.secret(), "browser sessions");
  }

  /**
   * The session, with a token that is good for a while yet. One that has been idle for too long
   * ends here.
   *
   * @param byPerson whether the person has caused the request, and not a page that updates itself
   */
  public Optional<BrowserSession> resume(
      Cookies cookies, VisitorApiClient anonymous, boolean byPerson) {
    Optional<BrowserSession> session =
        kept(cookies).flatMap(kept -> current(kept, cookies, anonymous));
    if (session.isPresent() && activity.isOverdue(cookies, session.get())) {
      cookies.take(COOKIE);
      cookies.set(SignInFlow.ENDED_COOKIE, SignInFlow.WAS_IDLE);
      issuer.revoke(anonymous, session.get().refreshToken());
      return Optional.empty();
    }
    session.filter(present -> byPerson).ifPresent(present -> activity.touch(cookies, present));
    return session;
  }

  /** How long the session could yet be idle when the request came. */
  public Duration idleTimeLeft(Cookies cookies, BrowserSession session) {
    return activity.timeLeft(cookies, session);
  }

  /** While identity is down, a session goes on for as long as its token does. */
  private Optional<BrowserSession> current(
      BrowserSession kept, Cookies cookies, VisitorApiClient anonymous) {
    boolean tokenIsGood = clock.instant().isBefore(kept.renewAt());
    if (tokenIsGood && clock.instant().isBefore(kept.checkAt())) {
      return Optional.of(kept);
    }
    try {
      return renew(kept, cookies, anonymous);
    } catch (ProblemException outage) {
      if (!tokenIsGood) {
        throw outage;
      }
      keep(cookies, kept.checkedAgainAt(clock.instant().plus(CHECK_EVERY)));
      return Optional.of(kept);
    }
  }

  private Optional<BrowserSession> renew(
      BrowserSession kept, Cookies cookies, VisitorApiClient anonymous) {
    ObjectNode grant =
        Json.object().put("grant_type", "refresh_token").put("refresh_token", kept.refreshToken());
    Optional<BrowserSession> renewed =
        issuer.tokens(anonymous, grant).map(tokens -> store(cookies, tokens, kept.formToken()));
    if (renewed.isEmpty()) {
      cookies.take(COOKIE);
    }
    return renewed;
  }

  public void keep(Cookies cookies, BrowserSession session) {
    String sealed = seal.encrypt(session.write());
    // A token with very many roles does not fit a cookie, so it is fetched for each request.
    cookies.set(
        COOKIE,
        sealed.length() > MAX_COOKIE_LENGTH ? seal.encrypt(session.outdated().write()) : sealed);
  }

  /** Signs out, if the request comes from one of the session's own pages. */
  public void end(Cookies cookies, VisitorApiClient anonymous, String formToken) {
    kept(cookies)
        .ifPresent(
            session -> {
              if (!session.issued(formToken)) {
                throw foreignForm();
              }
              cookies.take(COOKIE);
              cookies.set(SignInFlow.ENDED_COOKIE, SignInFlow.SIGNED_OUT);
              issuer.revoke(anonymous, session.refreshToken());
            });
  }

  public static ProblemException foreignForm() {
    return Problems.FORBIDDEN.because(
        Messages.get("gateway.session-cookie-store.form-token-invalid"));
  }

  BrowserSession begin(Cookies cookies, JsonNode tokens, String formToken) {
    BrowserSession session = store(cookies, tokens, formToken);
    activity.touch(cookies, session);
    return session;
  }

  private BrowserSession store(Cookies cookies, JsonNode tokens, String formToken) {
    Instant renewAt =
        clock.instant().plusSeconds(tokens.path("expires_in").asLong()).minus(RENEW_AHEAD);
    BrowserSession session =
        new BrowserSession(
            tokens.path("access_token").asText(),
            tokens.path("refresh_token").asText(),
            renewAt,
            formToken,
            clock.instant().plus(CHECK_EVERY),
            Duration.ofSeconds(tokens.path(CallerClaims.IDLE_SECONDS).asLong()));
    keep(cookies, session);
    return session;
  }

  /** The session as the cookie has it, whose token may have expired. Never blocks. */
  public Optional<BrowserSession> kept(Cookies cookies) {
    return cookies.get(COOKIE).flatMap(seal::decrypt).map(BrowserSession::read);
  }
}
