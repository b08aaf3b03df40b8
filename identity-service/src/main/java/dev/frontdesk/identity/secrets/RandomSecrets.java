package dev.frontdesk.identity.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.kit.seal.Sha256;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;

/** Random secrets of 256 bits. Nobody can guess one, so a fast hash is enough to store it. */
@Singleton
public final class RandomSecrets {
  private static final int BYTES = 32;

  private final SecureRandom random = new SecureRandom();

  public String next() {
    byte[] secret = new byte[BYTES];
    random.nextBytes(secret);
    return encode(secret);
  }

  /** SHA-256 in base64url, which is also PKCE's S256. */
  public static String hash(String secret) {
    return encode(Sha256.of(secret.getBytes(UTF_8)));
  }

  public static boolean matches(String secret, String hash) {
    return MessageDigest.isEqual(hash(secret).getBytes(UTF_8), hash.getBytes(UTF_8));
  }

  private static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }
}
