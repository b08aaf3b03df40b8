package dev.frontdesk.kit;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.time.Duration;

/**
 * The settings that every service has. None of the secrets has a default, so a service does not
 * start without its own.
 */
@ConfigMapping(prefix = "frontdesk")
public interface KitConfig {
  /** {@link #upkeepPeriod()}, as {@code @Scheduled} takes it. */
  String UPKEEP_PERIOD = "${frontdesk.upkeep-period}";

  /** The one URL that clients know. Every link starts with it, and it is the tokens' issuer. */
  URI publicUrl();

  /** Where services reach the gateway, and through it each other. */
  URI gatewayUrl();

  /**
   * This service's own secret, the same on all its replicas. Its seals and encrypted values depend
   * on it.
   */
  String secret();

  /** The key with which the gateway signs the directory; the same for all services. */
  String directoryKey();

  /** The secret of this service's OAuth client, whose id is the service's name. */
  String clientSecret();

  /**
   * Whether to stop when standard input closes, which is how a child learns that its launcher was
   * killed.
   */
  @WithDefault("false")
  boolean stopWithParent();

  /** How often backlogs are measured, and scheduling looks for anything to publish again. */
  @WithDefault("10s")
  Duration upkeepPeriod();

  /** The public URL with no slash at its end. */
  default String origin() {
    return publicUrl().toString().replaceFirst("/+$", "");
  }

  /** The gateway's URL with no slash at its end. */
  default String gatewayOrigin() {
    return gatewayUrl().toString().replaceFirst("/+$", "");
  }
}
