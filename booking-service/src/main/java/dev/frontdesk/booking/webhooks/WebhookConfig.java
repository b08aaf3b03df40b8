package dev.frontdesk.booking.webhooks;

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

  default Targets targets() {
    return Targets.allowing(allowedNetworks().orElse(List.of()));
  }
}
