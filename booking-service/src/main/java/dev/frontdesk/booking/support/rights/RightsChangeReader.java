package dev.frontdesk.booking.support.rights;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.peers.PeerClient;
import dev.frontdesk.kit.peers.ServiceToken;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/**
 * Polls identity for whose rights have changed, and makes their recorded rights due for a check.
 */
@Singleton
final class RightsChangeReader {
  private final PeerClient peers;
  private final ServiceToken token;
  private final MakerRightRepository makers;
  private final Event<RightsHolderChanged> changed;

  RightsChangeReader(
      PeerClient peers,
      ServiceToken token,
      MakerRightRepository makers,
      Event<RightsHolderChanged> changed) {
    this.peers = peers;
    this.token = token;
    this.makers = makers;
    this.changed = changed;
  }

  /** Identity forgets a change only after it has been written down here. */
  void takeUp() {
    List<JsonNode> changes = after(List.of());
    while (!changes.isEmpty()) {
      List<UUID> holders =
          changes.stream()
              .map(change -> UUID.fromString(change.path("holder").asText()))
              .distinct()
              .toList();
      makers.suspect(holders);
      holders.forEach(holder -> changed.fire(new RightsHolderChanged(holder)));
      changes = after(changes);
    }
  }

  private List<JsonNode> after(List<JsonNode> seen) {
    ObjectNode question = Json.object();
    question.putArray("seen").addAll(seen.stream().map(change -> change.path("id")).toList());
    return peers
        .post(peers.pathOf(PlaceNames.RIGHTS_CHANGES), question, token.authorization())
        .path("changes")
        .valueStream()
        .toList();
  }
}
