package dev.frontdesk.gateway.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.Instant;

/**
 * One person's sign-in.
 *
 * @param renewAt when the access token should be replaced
 * @param formToken what each of the person's forms carries, and another site cannot know
 */
public record BrowserSession(
    String accessToken, String refreshToken, Instant renewAt, String formToken) {
  public boolean issued(String token) {
    return MessageDigest.isEqual(formToken.getBytes(UTF_8), token.getBytes(UTF_8));
  }

  /** This session, with its rights to be read anew on the next request. */
  public BrowserSession outdated() {
    return new BrowserSession("", refreshToken, Instant.EPOCH, formToken);
  }

  String write() {
    return String.join(" ", accessToken, refreshToken, renewAt.toString(), formToken);
  }

  static BrowserSession read(String text) {
    String[] parts = text.split(" ", -1);
    return new BrowserSession(parts[0], parts[1], Instant.parse(parts[2]), parts[3]);
  }

  @Override
  public String toString() {
    return "a browser session";
  }
}
