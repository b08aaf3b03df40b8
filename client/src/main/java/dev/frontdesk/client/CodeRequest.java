package dev.frontdesk.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.URLEncoder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Map;

/**
 * One authorization-code request with PKCE, for the built-in public client. Open its URL in a
 * browser, and redeem what comes back.
 */
public final class CodeRequest {
  static final String CLIENT_ID = "frontdesk-cli";

  private static final int RANDOM_BYTES = 32;
  private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();

  private final TokenEndpoint endpoint;
  private final String authorizationEndpoint;
  private final String issuer;
  private final URI redirect;
  private final String verifier = random();
  private final String state = random();

  CodeRequest(TokenEndpoint endpoint, String authorizationEndpoint, String issuer, URI redirect) {
    this.endpoint = endpoint;
    this.authorizationEndpoint = authorizationEndpoint;
    this.issuer = issuer;
    this.redirect = redirect;
  }

  public URI url() {
    return URI.create(
        authorizationEndpoint
            + "?response_type=code&client_id="
            + CLIENT_ID
            + "&redirect_uri="
            + URLEncoder.encode(redirect.toString(), UTF_8)
            + "&state="
            + state
            + "&code_challenge_method=S256&code_challenge="
            + challenge());
  }

  /**
   * Whether a callback's query belongs to this request. Anything on the machine can call a loopback
   * port.
   */
  public boolean isAnsweredBy(JsonNode query) {
    return state.equals(query.path("state").asText());
  }

  /** Trades the code in a callback's query for tokens. */
  public Tokens redeem(JsonNode query) {
    if (!isAnsweredBy(query) || !issuer.equals(query.path("iss").asText())) {
      throw new SignInException(
          "invalid_request", "the browser came back from another sign-in than this one.");
    }
    if (query.has("error")) {
      String error = query.get("error").asText();
      throw new SignInException(error, query.path("error_description").asText(error));
    }
    return endpoint.grant(
        "authorization_code",
        Map.of(
            "client_id",
            CLIENT_ID,
            "code",
            query.path("code").asText(),
            "redirect_uri",
            redirect.toString(),
            "code_verifier",
            verifier));
  }

  private String challenge() {
    try {
      return BASE64.encodeToString(
          MessageDigest.getInstance("SHA-256").digest(verifier.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }

  private static String random() {
    byte[] bytes = new byte[RANDOM_BYTES];
    new SecureRandom().nextBytes(bytes);
    return BASE64.encodeToString(bytes);
  }
}
