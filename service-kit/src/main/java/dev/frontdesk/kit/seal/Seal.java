package dev.frontdesk.kit.seal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.Key;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jose4j.base64url.Base64Url;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jwe.ContentEncryptionAlgorithmIdentifiers;
import org.jose4j.jwe.JsonWebEncryption;
import org.jose4j.jwe.KeyManagementAlgorithmIdentifiers;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/**
 * Protects values that leave the service or rest in its database. Each purpose has keys of its own,
 * so a value made for one is worthless for another.
 */
public final class Seal {
  private static final int MIN_SECRET_LENGTH = 32;
  private static final String HMAC = "HmacSHA256";

  /**
   * The exact formats that this class writes, each with its fixed header. They are checked first,
   * because the library would parse any header that an attacker sends, and skips invalid
   * characters, so one value would have many spellings.
   */
  private static final Pattern SIGNED =
      Pattern.compile("eyJhbGciOiJIUzI1NiJ9\\.[\\w-]*+\\.[\\w-]{43}");

  private static final Pattern ENCRYPTED =
      Pattern.compile(
          "eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0\\.\\.[\\w-]{16}\\.[\\w-]*+\\.[\\w-]{22}");

  private final Key signingKey;
  private final Key encryptionKey;
  private final Key digestKey;

  public Seal(String secret, String purpose) {
    if (secret.length() < MIN_SECRET_LENGTH) {
      throw new IllegalArgumentException(
          "The secret for " + purpose + " needs at least " + MIN_SECRET_LENGTH + " characters");
    }
    Key master = new SecretKeySpec(secret.getBytes(UTF_8), HMAC);
    signingKey = new SecretKeySpec(hmac(master, ("sign " + purpose).getBytes(UTF_8)), HMAC);
    encryptionKey = new SecretKeySpec(hmac(master, ("encrypt " + purpose).getBytes(UTF_8)), "AES");
    digestKey = new SecretKeySpec(hmac(master, ("digest " + purpose).getBytes(UTF_8)), HMAC);
  }

  /** The text, readable by anyone, with proof that it comes from here. */
  public String sign(String text) {
    JsonWebSignature signature = new JsonWebSignature();
    signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.HMAC_SHA256);
    signature.setKey(signingKey);
    signature.setPayload(text);
    try {
      return signature.getCompactSerialization();
    } catch (JoseException e) {
      throw new IllegalStateException("Cannot sign", e);
    }
  }

  /** The text that was signed, or nothing if this is not our signature. */
  public Optional<String> verify(String signed) {
    if (!isSpelledAs(SIGNED, signed)) {
      return Optional.empty();
    }
    try {
      JsonWebSignature signature = new JsonWebSignature();
      signature.setAlgorithmConstraints(
          new AlgorithmConstraints(ConstraintType.PERMIT, AlgorithmIdentifiers.HMAC_SHA256));
      signature.setCompactSerialization(signed);
      signature.setKey(signingKey);
      return signature.verifySignature() ? Optional.of(signature.getPayload()) : Optional.empty();
    } catch (JoseException e) {
      return Optional.empty();
    }
  }

  /** The text must not be empty, because the library cannot decrypt an empty one. */
  public String encrypt(String text) {
    JsonWebEncryption encryption = new JsonWebEncryption();
    encryption.setAlgorithmHeaderValue(KeyManagementAlgorithmIdentifiers.DIRECT);
    encryption.setEncryptionMethodHeaderParameter(
        ContentEncryptionAlgorithmIdentifiers.AES_256_GCM);
    encryption.setKey(encryptionKey);
    encryption.setPayload(text);
    try {
      return encryption.getCompactSerialization();
    } catch (JoseException e) {
      throw new IllegalStateException("Cannot encrypt", e);
    }
  }

  /** The text that was encrypted, or nothing if it was changed or made with another secret. */
  public Optional<String> decrypt(String encrypted) {
    if (!isSpelledAs(ENCRYPTED, encrypted)) {
      return Optional.empty();
    }
    try {
      JsonWebEncryption encryption = new JsonWebEncryption();
      encryption.setAlgorithmConstraints(
          new AlgorithmConstraints(
              ConstraintType.PERMIT, KeyManagementAlgorithmIdentifiers.DIRECT));
      encryption.setCompactSerialization(encrypted);
      encryption.setKey(encryptionKey);
      return Optional.of(encryption.getPayload());
    } catch (JoseException e) {
      return Optional.empty();
    }
  }

  /** A fingerprint that cannot be checked against guesses without the secret. */
  public String digest(byte[] value) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(hmac(digestKey, value));
  }

  public String digest(String value) {
    return digest(value.getBytes(UTF_8));
  }

  /**
   * Whether the text has the format and is canonical base64url: the unused bits in the last
   * character of each part must be zero.
   */
  private static boolean isSpelledAs(Pattern form, String text) {
    return form.matcher(text).matches()
        && Stream.of(text.split("\\.", -1))
            .allMatch(part -> Base64Url.encode(Base64Url.decode(part)).equals(part));
  }

  private static byte[] hmac(Key key, byte[] value) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(key);
      return mac.doFinal(value);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java runtime has " + HMAC, e);
    }
  }
}
