package dev.frontdesk.kit.addresses;

import io.smallrye.config.ConfigMapping;
import java.util.List;
import java.util.Optional;

/** Where webhooks and sign-in providers may be. The prefix is the released setting's. */
@ConfigMapping(prefix = "frontdesk.webhooks")
public interface OutboundConfig {
  /**
   * Networks, such as 10.1.0.0/16, that may be called though they are not public, and also by plain
   * HTTP.
   */
  Optional<List<String>> allowedNetworks();

  default AddressGuard guard() {
    return AddressGuard.allowing(allowedNetworks().orElse(List.of()));
  }
}
