package dev.frontdesk.booking.notifications.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.seal.Seal;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Makes secrets, keeps them encrypted, and signs with them as Standard Webhooks says. */
@Singleton
final class WebhookSigner {
  private static final String PREFIX = "whsec_";
  private static final String HMAC = "HmacSHA256";
  private static final int SECRET_BYTES = 32;

  private final SecureRandom random = new SecureRandom();
  private final Seal seal;

  WebhookSigner(KitConfig config) {
    seal = new Seal(config.secret(), "webhook");
  }

  String newSecret() {
    byte[] key = new byte[SECRET_BYTES];
    random.nextBytes(key);
    return PREFIX + Base64.getEncoder().encodeToString(key);
  }

  String seal(String secret) {
    return seal.encrypt(secret);
  }

  /**
   * The secrets to sign with. Empty if the service's own secret has been replaced since they were
   * encrypted.
   */
  List<String> secretsOf(Webhook webhook, Instant now) {
    return webhook.sealedSecrets(now).stream()
        .flatMap(each -> seal.decrypt(each).stream())
        .toList();
  }

  static SignedRequest sign(List<String> secrets, UUID id, Instant now, String body) {
    String timestamp = Long.toString(now.getEpochSecond());
    String signed = id + "." + timestamp + "." + body;
    return new SignedRequest(
        Map.of(
            "Content-Type",
            Form.JSON,
            "User-Agent",
            "Frontdesk",
            "webhook-id",
            id.toString(),
            "webhook-timestamp",
            timestamp,
            "webhook-signature",
            secrets.stream().map(secret -> "v1," + hmac(secret, signed)).collect(joining(" "))),
        body);
  }

  private static String hmac(String secret, String text) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(
          new SecretKeySpec(Base64.getDecoder().decode(secret.substring(PREFIX.length())), HMAC));
      return Base64.getEncoder().encodeToString(mac.doFinal(text.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java runtime has " + HMAC, e);
    }
  }
}
