package dev.frontdesk.booking.records.patients;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.peers.PeerClient;
import dev.frontdesk.kit.peers.ServiceToken;
import io.quarkus.arc.DefaultBean;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Asks identity when the mail is sent, so that no address is used that has gone stale. */
@Singleton
@DefaultBean
final class IdentityAccountAddresses implements AccountAddresses {
  private final PeerClient peers;
  private final ServiceToken token;

  IdentityAccountAddresses(PeerClient peers, ServiceToken token) {
    this.peers = peers;
    this.token = token;
  }

  @Override
  public Optional<String> verified(UUID account) {
    return Optional.ofNullable(ask(PlaceNames.VERIFIED_ADDRESS, account).path("email").textValue());
  }

  @Override
  public List<String> ofAdmins(UUID clinic) {
    return ask(PlaceNames.ADMIN_ADDRESSES, clinic)
        .path("emails")
        .valueStream()
        .map(JsonNode::asText)
        .toList();
  }

  /**
   * Identity answers for any id. So "not found" means that its endpoint has moved, and not that the
   * account is unknown.
   */
  private JsonNode ask(String place, UUID id) {
    return peers
        .get(Urls.fill(peers.pathOf(place), id), token.authorization())
        .orElseThrow(() -> new IllegalStateException("Identity did not give the address"));
  }
}
