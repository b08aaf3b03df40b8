package dev.frontdesk.gateway.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;

/**
 * One person's sign-in.
 *
 * @param renewAt when the access token should be replaced
 * @param checkAt when identity should be asked whether the sign-in still stands
 * @param idleLimit zero if the person's clinics set none
 * @param formToken what each of the person's forms carries, and another site cannot know
 */
public record BrowserSession(
    String accessToken,
    String refreshToken,
    Instant renewAt,
    String formToken,
    Instant checkAt,
    Duration idleLimit) {
  public boolean issued(String token) {
    return MessageDigest.isEqual(formToken.getBytes(UTF_8), token.getBytes(UTF_8));
  }

  /** This session, with its rights to be read anew on the next request. */
  public BrowserSession outdated() {
    return new BrowserSession("", refreshToken, Instant.EPOCH, formToken, checkAt, idleLimit);
  }

  BrowserSession checkedAgainAt(Instant time) {
    return new BrowserSession(accessToken, refreshToken, renewAt, formToken, time, idleLimit);
  }

  String write() {
    return String.join(
        " ",
        accessToken,
        refreshToken,
        renewAt.toString(),
        formToken,
        checkAt.toString(),
        idleLimit.toString());
  }

  static BrowserSession read(String text) {
    String[] parts = text.split(" ", -1);
    // Release 0.1 wrote the first four.
    boolean whole = parts.length > 4;
    return new BrowserSession(
        parts[0],
        parts[1],
        Instant.parse(parts[2]),
        parts[3],
        whole ? Instant.parse(parts[4]) : Instant.EPOCH,
        whole ? Duration.parse(parts[5]) : Duration.ZERO);
  }

  @Override
  public String toString() {
    return "a browser session";
  }
}
