package dev.frontdesk.gateway.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.caller.CallerClaims;
import dev.frontdesk.kit.seal.Seal;
import dev.frontdesk.kit.seal.Sha256;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;

/**
 * The authorization code flow with PKCE. What must be remembered travels encrypted in {@code
 * state}, tied to the browser by a cookie, so that several tabs can sign in at once.
 */
@Singleton
public final class SignInFlow {
  public static final String BEGIN = "/session/sign-in";
  public static final String CALLBACK = "/session/callback";
  public static final String END = "/session/sign-out";

  /** Where a page's script asks how long its session may yet be idle. */
  public static final String IDLE = "/session/idle";

  /**
   * Holds why the last session ended, until the next begins. The login page says so, and has a
   * provider ask who it is.
   */
  static final String ENDED_COOKIE = "ended";

  static final String WAS_IDLE = "idle";
  static final String SIGNED_OUT = "signed-out";

  private static final String RETURN_TO = "to";
  private static final String BROWSER_COOKIE = "sign-in";
  private static final String RETURN_COOKIE = "return";
  private static final int RANDOM_BYTES = 32;
  private static final int MAX_RETURN_LENGTH = 2000;

  private final SecureRandom random = new SecureRandom();
  private final IdentityOAuthClient issuer;
  private final SessionCookieStore sessions;
  private final Seal seal;
  private final String callback;

  SignInFlow(IdentityOAuthClient issuer, SessionCookieStore sessions, KitConfig config) {
    this.issuer = issuer;
    this.sessions = sessions;
    this.seal = new Seal(config.secret(), "signing in");
    this.callback = config.origin() + CALLBACK;
  }

  /** Where to send someone who should sign in and then see this page. */
  public static PathAndQuery before(PathAndQuery page) {
    return PathAndQuery.of(BEGIN).with(RETURN_TO, page);
  }

  /**
   * The URL of the login page. If the request names no page to return to, the one in the cookie is
   * used, so a detour to register does not lose it.
   */
  public PathAndQuery begin(PathAndQuery request, Cookies cookies, VisitorApiClient anonymous) {
    String returnTo =
        request
            .get(RETURN_TO)
            .map(page -> PathAndQuery.of(page).local())
            .or(() -> cookies.get(RETURN_COOKIE).flatMap(seal::decrypt))
            .filter(page -> page.length() <= MAX_RETURN_LENGTH)
            .orElse("/");
    String browser = cookies.get(BROWSER_COOKIE).orElseGet(this::secret);
    String verifier = secret();
    cookies.set(BROWSER_COOKIE, browser);
    cookies.set(RETURN_COOKIE, seal.encrypt(returnTo));
    PathAndQuery login = issuer.authorization(anonymous);
    return cookies
        .get(ENDED_COOKIE)
        .filter(Set.of(WAS_IDLE, SIGNED_OUT)::contains)
        .map(reason -> login.with("reason", reason))
        .orElse(login)
        .with("response_type", "code")
        .with("redirect_uri", callback)
        .with("code_challenge_method", "S256")
        .with("code_challenge", challenge(verifier))
        .with("state", seal.encrypt(String.join(" ", seal.digest(browser), verifier, returnTo)));
  }

  public static boolean endedByIdleness(Cookies cookies) {
    return cookies.get(ENDED_COOKIE).equals(Optional.of(WAS_IDLE));
  }

  /** Starts the session, and gives the page to return to. */
  public PathAndQuery finish(PathAndQuery request, Cookies cookies, VisitorApiClient anonymous) {
    String[] state =
        request.get("state").flatMap(seal::decrypt).orElseThrow(SignInFlow::failed).split(" ", -1);
    if (cookies.get(BROWSER_COOKIE).map(seal::digest).filter(state[0]::equals).isEmpty()) {
      throw failed();
    }
    ObjectNode grant =
        Json.object()
            .put("grant_type", "authorization_code")
            .put("code", request.get("code").orElseThrow(SignInFlow::failed))
            .put("redirect_uri", callback)
            .put("code_verifier", state[1]);
    sessions.begin(
        cookies, issuer.tokens(anonymous, grant).orElseThrow(SignInFlow::failed), secret());
    cookies.take(RETURN_COOKIE);
    cookies.take(ENDED_COOKIE);
    return PathAndQuery.of(state[2]);
  }

  /** Starts a session with a mailed code, or throws the refusal of that code. */
  public BrowserSession withCode(
      String challenge, String code, Cookies cookies, VisitorApiClient anonymous) {
    ObjectNode grant =
        Json.object()
            .put("grant_type", CallerClaims.MAILED_CODE_GRANT)
            .put("challenge", challenge)
            .put("code", code);
    return sessions.begin(cookies, issuer.tokensForCode(anonymous, grant), secret());
  }

  private String secret() {
    byte[] bytes = new byte[RANDOM_BYTES];
    random.nextBytes(bytes);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  private static String challenge(String verifier) {
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString(Sha256.of(verifier.getBytes(UTF_8)));
  }

  private static ProblemException failed() {
    return Problems.MALFORMED_REQUEST.because(Messages.get("gateway.sign-in-flow.state-invalid"));
  }
}
