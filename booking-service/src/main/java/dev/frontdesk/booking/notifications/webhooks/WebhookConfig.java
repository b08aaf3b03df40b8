package dev.frontdesk.booking.notifications.webhooks;

import io.smallrye.config.ConfigMapping;
import java.util.List;
import java.util.Optional;

/** The operator's choices for webhooks. */
@ConfigMapping(prefix = "frontdesk.webhooks")
interface WebhookConfig {
  /**
   * Networks, such as 10.1.0.0/16, that may be called though they are not public, and also by plain
   * HTTP.
   */
  Optional<List<String>> allowedNetworks();

  default WebhookUrlPolicy targets() {
    return WebhookUrlPolicy.allowing(allowedNetworks().orElse(List.of()));
  }
}
