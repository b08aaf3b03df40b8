package dev.frontdesk.identity.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.identity.settings.IdentityConfig;
import io.quarkus.runtime.Startup;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Base64;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.jboss.logging.Logger;

/** Argon2id over the whole password. A hash names its own costs, so they can be raised later. */
@Startup
@Singleton
public final class PasswordHasher {
  /** OWASP's minimum for two passes. */
  static final int DEFAULT_MEMORY_KIB = 19 * 1024;

  private static final int LEAST_MEMORY_KIB = 8;
  private static final int MOST_MEMORY_KIB = 32 * 1024;
  private static final Logger LOG = Logger.getLogger(PasswordHasher.class);

  /** What the heap has room for. */
  private static final int MOST_AT_ONCE = 4;

  private static final int PASSES = 2;
  private static final int SALT_BYTES = 16;
  private static final int HASH_BYTES = 32;
  private static final Pattern STORED =
      Pattern.compile("\\$argon2id\\$v=19\\$m=(\\d+),t=(\\d+),p=1\\$([^$]+)\\$([^$]+)");

  private final int memoryKib;

  private final SecureRandom random = new SecureRandom();

  /** More hashes at once than there are cores would only take more memory. */
  private final Semaphore cores =
      new Semaphore(Math.min(Runtime.getRuntime().availableProcessors(), MOST_AT_ONCE), true);

  @Inject
  PasswordHasher(IdentityConfig config) {
    this(config.passwordMemoryKib());
  }

  PasswordHasher(int memoryKib) {
    if (memoryKib < LEAST_MEMORY_KIB || memoryKib > MOST_MEMORY_KIB) {
      throw new IllegalArgumentException(
          "FRONTDESK_IDENTITY_PASSWORD_MEMORY_KIB must be from "
              + LEAST_MEMORY_KIB
              + " to "
              + MOST_MEMORY_KIB);
    }
    if (memoryKib < DEFAULT_MEMORY_KIB) {
      LOG.warn(
          "FRONTDESK_IDENTITY_PASSWORD_MEMORY_KIB is below its default, which is safe only for"
              + " tests");
    }
    this.memoryKib = memoryKib;
  }

  /** A hash that no password has, which costs as much to check as a real one. */
  public String ofNobody() {
    return format(new byte[SALT_BYTES], new byte[HASH_BYTES]);
  }

  public String hash(String password) {
    byte[] salt = new byte[SALT_BYTES];
    random.nextBytes(salt);
    return format(salt, derive(password, salt, memoryKib, PASSES));
  }

  public boolean matches(String password, String hash) {
    Matcher stored = STORED.matcher(hash);
    if (!stored.matches()) {
      throw new IllegalStateException("A stored password hash is not Argon2id");
    }
    Base64.Decoder base64 = Base64.getDecoder();
    byte[] derived =
        derive(
            password,
            base64.decode(stored.group(3)),
            Integer.parseInt(stored.group(1)),
            Integer.parseInt(stored.group(2)));
    return MessageDigest.isEqual(derived, base64.decode(stored.group(4)));
  }

  private byte[] derive(String password, byte[] salt, int memory, int passes) {
    // Keyboards differ in how they compose an accented letter.
    byte[] typed = Normalizer.normalize(password, Normalizer.Form.NFC).getBytes(UTF_8);
    byte[] hash = new byte[HASH_BYTES];
    cores.acquireUninterruptibly();
    try {
      Argon2BytesGenerator argon = new Argon2BytesGenerator();
      argon.init(
          new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
              .withVersion(Argon2Parameters.ARGON2_VERSION_13)
              .withMemoryAsKB(memory)
              .withIterations(passes)
              .withParallelism(1)
              .withSalt(salt)
              .build());
      argon.generateBytes(typed, hash);
    } finally {
      cores.release();
    }
    return hash;
  }

  private String format(byte[] salt, byte[] hash) {
    Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
    return String.format(
        Locale.ROOT,
        "$argon2id$v=19$m=%d,t=%d,p=1$%s$%s",
        memoryKib,
        PASSES,
        base64.encodeToString(salt),
        base64.encodeToString(hash));
  }
}
