package dev.frontdesk.acceptance.identity;

import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A person's phone: RFC 6238 written out, so that it shares nothing with the server's library. */
record AuthenticatorApp(TestAccount owner, String uri, Deque<String> recoveryCodes) {
  /** Sets a second factor up, which spends the present code and ends the owner's sign-in. */
  static AuthenticatorApp setUp(TestAccount owner) {
    Resource started =
        owner
            .client()
            .home()
            .follow("my-account")
            .submit("start-second-factor", Map.of("currentPassword", owner.password()));
    AuthenticatorApp app =
        new AuthenticatorApp(owner, started.text("otpauthUri"), new ArrayDeque<>());
    started
        .submit("confirm-second-factor", Map.of("code", app.code(0)))
        .json()
        .required("recoveryCodes")
        .forEach(code -> app.recoveryCodes.add(code.asText()));
    return app;
  }

  /** Spends a recovery code, so that no test waits for the clock. */
  FrontdeskClient signIn() {
    return OAuthClient.bearer(passwordGrant(owner.password(), recoveryCodes.remove()).send());
  }

  RawRequest passwordGrant(String password, String code) {
    return OAuthClient.commandLine()
        .grant(
            "password", Map.of("username", owner.username(), "password", password, "code", code));
  }

  String code(int stepsAhead) {
    BigInteger key = BigInteger.ONE;
    for (char letter : uri.replaceFirst(".*secret=(\\w+).*", "$1").toCharArray()) {
      key =
          key.shiftLeft(5)
              .add(BigInteger.valueOf("ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".indexOf(letter)));
    }
    try {
      Mac mac = Mac.getInstance("HmacSHA1");
      mac.init(new SecretKeySpec(key.toByteArray(), 1, 20, "HmacSHA1"));
      byte[] hash =
          mac.doFinal(
              ByteBuffer.allocate(8)
                  .putLong(Instant.now().getEpochSecond() / 30 + stepsAhead)
                  .array());
      return String.format(
          Locale.ROOT,
          "%06d",
          (ByteBuffer.wrap(hash).getInt(hash[19] & 15) & Integer.MAX_VALUE) % 1_000_000);
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }
}
