package dev.frontdesk.identity.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

/**
 * The identity service's settings. No secret has a default, so the service does not start without
 * its own.
 */
@ConfigMapping(prefix = "frontdesk.identity")
public interface IdentityConfig {
  /** The secret of the gateway's OAuth client. */
  String gatewaySecret();

  /** The secret of the scheduling service's OAuth client. */
  String schedulingSecret();

  /** The secret of the booking service's OAuth client. */
  String bookingSecret();

  /** Whether software may send a person's password to the token endpoint. RFC 9700 forbids it. */
  @WithDefault("false")
  boolean passwordGrant();

  /** The password of the account {@code operator}, which is made if there is no operator. */
  Optional<String> firstOperatorPassword();

  /** The username of an operator who has lost the second factor and its recovery codes. */
  Optional<String> resetSecondFactor();

  /** How long an access token is good for. It can be shortened, but not lengthened. */
  @WithDefault("10m")
  Duration tokenLife();

  /** How long one key signs tokens before the next takes over. */
  @WithDefault("30d")
  Duration keyRotation();

  /** The memory that Argon2id fills for a new password hash. Its time grows with it. */
  @WithDefault("19456")
  int passwordMemoryKib();
}
