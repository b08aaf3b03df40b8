package dev.frontdesk.kit.rights;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.peers.PeerClient;
import dev.frontdesk.kit.peers.ServiceToken;
import io.quarkus.arc.DefaultBean;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Asks identity, for every service but identity itself. */
@Singleton
@DefaultBean
final class RemoteRightsAuthority implements RightsAuthority {
  private final PeerClient peers;
  private final ServiceToken token;

  RemoteRightsAuthority(PeerClient peers, ServiceToken token) {
    this.peers = peers;
    this.token = token;
  }

  @Override
  public Set<Right> lost(List<Right> rights) {
    ObjectNode question = Json.object();
    question.putArray("rights").addAll(rights.stream().map(Right::toJson).toList());
    return peers
        .post(peers.pathOf(PlaceNames.RIGHTS_CHECKS), question, token.authorization())
        .required("lost")
        .valueStream()
        .map(place -> rights.get(place.asInt()))
        .collect(Collectors.toSet());
  }
}
