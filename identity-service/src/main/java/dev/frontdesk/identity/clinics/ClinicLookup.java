package dev.frontdesk.identity.clinics;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.peers.PeerClient;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.mail.Email;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/** Asks scheduling about a clinic. Clinics are public, so no token is needed. */
@Singleton
public final class ClinicLookup {
  private final PeerClient peers;

  ClinicLookup(PeerClient peers) {
    this.peers = peers;
  }

  /** The clinic that a form names, or else the caller's only one, if the caller administers it. */
  public UUID administered(Caller caller, Submission form) {
    // A role at a clinic proves that it exists; only the operator can name one that does not.
    return ClinicField.read(
        caller, form, clinic -> caller.administers(clinic) && exists(caller, clinic));
  }

  /** The clinic that a form names, or else the caller's only one. */
  public UUID any(Caller caller, Submission form) {
    return ClinicField.read(caller, form, clinic -> exists(caller, clinic));
  }

  /** The clinic that a search names. One that does not exist is refused. */
  public Optional<UUID> searched(Caller caller, Submission query) {
    return query.has(ClinicField.CLINIC) ? Optional.of(any(caller, query)) : Optional.empty();
  }

  public Optional<String> name(UUID clinic) {
    return find(clinic).map(json -> json.path("name").asText());
  }

  /** The name and the address for replies of a clinic that has a slug. */
  public Optional<Email.OnBehalf> withFrontDoor(UUID clinic) {
    return find(clinic)
        .filter(json -> json.hasNonNull("slug"))
        .map(
            json -> new Email.OnBehalf(json.path("name").asText(), json.path("email").textValue()));
  }

  private Optional<JsonNode> find(UUID clinic) {
    return peers.get(Urls.fill(peers.pathOf(PlaceNames.CLINIC), clinic), null);
  }

  public boolean exists(Caller caller, UUID clinic) {
    return caller.roles().containsKey(clinic) || name(clinic).isPresent();
  }
}
