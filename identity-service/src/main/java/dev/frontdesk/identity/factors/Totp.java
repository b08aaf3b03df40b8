package dev.frontdesk.identity.factors;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import java.net.URLEncoder;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.util.encoders.Base32;

/**
 * RFC 6238 as every authenticator app has it: SHA-1, six digits and 30 seconds.
 *
 * @param secret in Base32
 */
record Totp(String secret) {
  private static final TimeBasedOneTimePasswordGenerator GENERATOR =
      new TimeBasedOneTimePasswordGenerator();
  private static final long STEP_SECONDS = GENERATOR.getTimeStep().toSeconds();
  private static final int SECRET_BYTES = 20;

  static Totp random(SecureRandom random) {
    byte[] bytes = new byte[SECRET_BYTES];
    random.nextBytes(bytes);
    return new Totp(Base32.toBase32String(bytes));
  }

  /**
   * The time step whose code this is. The steps before and after the present count too, for slow
   * fingers and clocks.
   */
  OptionalLong stepOf(String code, Instant now) {
    long present = now.getEpochSecond() / STEP_SECONDS;
    return LongStream.rangeClosed(present - 1, present + 1)
        .filter(step -> MessageDigest.isEqual(codeAt(step).getBytes(UTF_8), code.getBytes(UTF_8)))
        .max();
  }

  /** What an app reads from the QR code. */
  String uri(String username, String host) {
    return "otpauth://totp/Frontdesk:"
        + URLEncoder.encode(username + "@" + host, UTF_8)
        + "?secret="
        + secret
        + "&issuer=Frontdesk";
  }

  private String codeAt(long step) {
    try {
      return GENERATOR.generateOneTimePasswordString(
          new SecretKeySpec(Base32.decode(secret), GENERATOR.getAlgorithm()),
          Instant.ofEpochSecond(step * STEP_SECONDS),
          Locale.ROOT);
    } catch (InvalidKeyException e) {
      throw new IllegalStateException("The secret of a second factor is empty", e);
    }
  }

  @Override
  public String toString() {
    return "a second factor's secret";
  }
}
