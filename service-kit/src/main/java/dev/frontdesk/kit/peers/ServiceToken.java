package dev.frontdesk.kit.peers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Catalog;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** This service's own access token, from the client-credentials grant. */
@Singleton
public final class ServiceToken {
  private final KitConfig config;
  private final Catalog catalog;
  private final PeerClient peers;
  private final Clock clock;
  private volatile Issued issued = new Issued("", Instant.MIN, Instant.MIN);

  private record Issued(String authorization, Instant renewAt, Instant expiry) {}

  ServiceToken(KitConfig config, Catalog catalog, PeerClient peers, Clock clock) {
    this.config = config;
    this.catalog = catalog;
    this.peers = peers;
    this.clock = clock;
  }

  /**
   * The Authorization header. The token is renewed at half its life, and the old one serves on
   * while identity is down.
   */
  public String authorization() {
    Instant now = clock.instant();
    if (now.isAfter(issued.renewAt())) {
      try {
        issued = request(now);
      } catch (ProblemException e) {
        if (!now.isBefore(issued.expiry())) {
          throw e;
        }
      }
    }
    return issued.authorization();
  }

  private Issued request(Instant now) {
    ObjectNode grant =
        Json.object()
            .put("grant_type", "client_credentials")
            .put("client_id", catalog.service())
            .put("client_secret", config.clientSecret());
    JsonNode answer = peers.post(peers.pathOf(PlaceNames.TOKEN), grant);
    Duration life = Duration.ofSeconds(answer.path("expires_in").asLong());
    return new Issued(
        "Bearer " + answer.path("access_token").asText(),
        now.plus(life.dividedBy(2)),
        now.plus(life));
  }
}
