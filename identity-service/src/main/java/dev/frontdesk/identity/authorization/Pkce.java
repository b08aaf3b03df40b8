package dev.frontdesk.identity.authorization;

import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.identity.secrets.RandomSecrets;
import java.util.regex.Pattern;

/** RFC 7636, with S256 only, for every client. */
final class Pkce {
  static final String METHOD = "S256";
  private static final Pattern CHALLENGE = Pattern.compile("[A-Za-z0-9_-]{43}");
  private static final Pattern VERIFIER = Pattern.compile("[A-Za-z0-9._~-]{43,128}");

  private Pkce() {}

  static String challenge(OAuthParameters parameters) {
    String challenge = parameters.get("code_challenge");
    if (!parameters.find("code_challenge_method").orElse("plain").equals(METHOD)) {
      throw OAuthError.invalidRequest(Messages.get("identity.pkce.wrong-method"));
    }
    if (!CHALLENGE.matcher(challenge).matches()) {
      throw OAuthError.invalidRequest(Messages.get("identity.pkce.challenge-invalid"));
    }
    return challenge;
  }

  static boolean proves(String verifier, String challenge) {
    return VERIFIER.matcher(verifier).matches() && RandomSecrets.matches(verifier, challenge);
  }
}
