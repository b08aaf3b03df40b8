package dev.frontdesk.scheduling.clinics;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.peers.PeerClient;
import dev.frontdesk.kit.peers.ServiceToken;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Asks booking whether a lower capacity still holds the seats that a visit type's groups have. */
@Singleton
final class CapacityCheck {
  private final CurrentCall call;
  private final StoredResources resources;
  private final PeerClient peers;
  private final ServiceToken token;

  CapacityCheck(CurrentCall call, StoredResources resources, PeerClient peers, ServiceToken token) {
    this.call = call;
    this.resources = resources;
    this.peers = peers;
    this.token = token;
  }

  /**
   * Call it outside any transaction. A caller who may not send the form is left for its rule to
   * refuse.
   */
  void requireSeatsFit(UUID visitType) {
    Integer capacity = call.caller().administersSomewhere() ? asked().orElse(null) : null;
    if (capacity == null) {
      return;
    }
    VisitType stored = Transactions.call(() -> resources.find(VisitTypeApi.VISIT_TYPE, visitType));
    if (capacity >= stored.capacity() || !call.caller().administers(stored.clinicId())) {
      return;
    }
    JsonNode fullest =
        peers
            .get(
                peers.pathOf(PlaceNames.FULLEST_GROUP)
                    + "?clinic="
                    + stored.clinicId()
                    + "&visitType="
                    + visitType,
                token.authorization())
            .orElseThrow(
                () ->
                    Problems.SERVICE_UNAVAILABLE.because(
                        Messages.get("scheduling.visit-type.seats-unknown")));
    int seats = fullest.path("seats").asInt();
    if (seats > capacity) {
      ZonedDateTime start = ZonedDateTime.parse(fullest.path("start").asText());
      throw Problems.INVALID_FIELDS.at(
          VisitTypeApi.CAPACITY.name(),
          Messages.get(
              "scheduling.visit-type.capacity-under-seats",
              Times.prompt(start.toInstant(), start.getZone()),
              seats));
    }
  }

  /** A capacity that is sent empty goes back to its default. */
  private Optional<Integer> asked() {
    try {
      return call.members().has(VisitTypeApi.CAPACITY.name())
          ? Submission.ofForm(List.of(VisitTypeApi.CAPACITY), call.members())
              .find(VisitTypeApi.CAPACITY)
          : Optional.empty();
    } catch (ProblemException unreadable) {
      // It is refused later, together with the form's other faults.
      return Optional.empty();
    }
  }
}
