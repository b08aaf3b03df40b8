package dev.frontdesk.gateway.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.KitConfig;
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

  private final IdentityOAuthClient issuer;
  private final Clock clock;
  private final Seal seal;

  SessionCookieStore(IdentityOAuthClient issuer, Clock clock, KitConfig config) {
    this.issuer = issuer;
    this.clock = clock;
    this.seal = new Seal(config.secret(), "browser sessions");
  }

  /** The session, with a token that is good for a while yet. */
  public Optional<BrowserSession> resume(Cookies cookies, VisitorApiClient anonymous) {
    Optional<BrowserSession> kept = kept(cookies);
    if (kept.isEmpty() || clock.instant().isBefore(kept.get().renewAt())) {
      return kept;
    }
    ObjectNode grant =
        Json.object()
            .put("grant_type", "refresh_token")
            .put("refresh_token", kept.get().refreshToken());
    Optional<BrowserSession> renewed =
        issuer
            .tokens(anonymous, grant)
            .map(tokens -> begin(cookies, tokens, kept.get().formToken()));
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
              issuer.revoke(anonymous, session.refreshToken());
            });
  }

  public static ProblemException foreignForm() {
    return Problems.FORBIDDEN.because(
        Messages.get("gateway.session-cookie-store.form-token-invalid"));
  }

  BrowserSession begin(Cookies cookies, JsonNode tokens, String formToken) {
    Instant renewAt =
        clock.instant().plusSeconds(tokens.path("expires_in").asLong()).minus(RENEW_AHEAD);
    BrowserSession session =
        new BrowserSession(
            tokens.path("access_token").asText(),
            tokens.path("refresh_token").asText(),
            renewAt,
            formToken);
    keep(cookies, session);
    return session;
  }

  /** The session as the cookie has it, whose token may have expired. Never blocks. */
  public Optional<BrowserSession> kept(Cookies cookies) {
    return cookies.get(COOKIE).flatMap(seal::decrypt).map(BrowserSession::read);
  }
}
