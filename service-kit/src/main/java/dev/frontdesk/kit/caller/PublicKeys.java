package dev.frontdesk.kit.caller;

import java.security.PublicKey;
import java.util.Optional;

/** The keys that access tokens are signed with. */
public interface PublicKeys {
  Optional<PublicKey> find(String keyId);

  /** Whether this replica may be sent requests, as far as the keys go. May block. */
  default boolean ready() {
    return true;
  }
}
