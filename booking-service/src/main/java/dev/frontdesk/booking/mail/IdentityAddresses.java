package dev.frontdesk.booking.mail;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.kit.directory.Places;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.peers.Peers;
import dev.frontdesk.kit.peers.ServiceToken;
import io.quarkus.arc.DefaultBean;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/** Asks identity when the mail is sent, so that booking keeps no copy that could go stale. */
@Singleton
@DefaultBean
final class IdentityAddresses implements AccountAddresses {
  private final Peers peers;
  private final ServiceToken token;

  IdentityAddresses(Peers peers, ServiceToken token) {
    this.peers = peers;
    this.token = token;
  }

  @Override
  public Optional<String> verified(UUID account) {
    // Identity answers for any id, so no answer means that it has moved, not that nobody is there.
    JsonNode answer =
        peers
            .get(Urls.fill(peers.pathOf(Places.VERIFIED_ADDRESS), account), token.authorization())
            .orElseThrow(
                () -> new IllegalStateException("Identity did not give the account's address"));
    return Optional.ofNullable(answer.path("email").textValue());
  }
}
