package dev.frontdesk.booking.rights;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.directory.Places;
import dev.frontdesk.kit.peers.Peers;
import dev.frontdesk.kit.peers.ServiceToken;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Hears from identity whose rights have changed, and makes what they rely on due for a check. */
@Singleton
final class RightsChanges {
  private final Peers peers;
  private final ServiceToken token;
  private final MakerRights makers;
  private final Event<HolderChanged> changed;

  RightsChanges(Peers peers, ServiceToken token, MakerRights makers, Event<HolderChanged> changed) {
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
      holders.forEach(holder -> changed.fire(new HolderChanged(holder)));
      changes = after(changes);
    }
  }

  private List<JsonNode> after(List<JsonNode> seen) {
    ObjectNode question = Json.object();
    question.putArray("seen").addAll(seen.stream().map(change -> change.path("id")).toList());
    return peers
        .post(peers.pathOf(Places.RIGHTS_CHANGES), question, token.authorization())
        .path("changes")
        .valueStream()
        .toList();
  }
}
