package dev.frontdesk.gateway.fhir.appointments;

import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.clinics.HealthcareServiceType;
import dev.frontdesk.gateway.fhir.clinics.LocationType;
import dev.frontdesk.gateway.fhir.clinics.PractitionerType;
import dev.frontdesk.gateway.fhir.patients.PatientType;
import dev.frontdesk.gateway.fhir.protocol.Element;
import dev.frontdesk.gateway.fhir.protocol.Reference;
import dev.frontdesk.gateway.fhir.protocol.Token;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ids of an Appointment's participants, by their type. A visit has one of each at most. */
record Actors(Map<String, String> ids) {

  private static final Set<String> TYPES =
      Set.of(
          PatientType.NAME, PractitionerType.NAME, LocationType.NAME, HealthcareServiceType.NAME);

  static Actors read(FhirCall call, Element participants, boolean cancelled) {
    Map<String, String> ids = new HashMap<>();
    for (Element participant : participants.items()) {
      if (participant.is("status", "declined") && !cancelled) {
        throw participant.at("status").refuse(Messages.get("gateway.fhir.declined"));
      }
      Element actor = participant.at("actor");
      // A room, as the server has written it. The server chooses rooms.
      if (actor.is("type", LocationType.NAME) && !actor.at("reference").isPresent()) {
        continue;
      }
      Reference named =
          named(call, actor)
              .filter(each -> TYPES.contains(each.type()))
              .orElseThrow(() -> actor.refuse(Messages.get("gateway.fhir.unknown-actor")));
      // The API would take other text for a clinic's own reference, which may be someone else's.
      String id =
          Values.asId(named.id())
              .orElseThrow(() -> actor.refuse(Messages.get("gateway.fhir.unknown-reference")))
              .toString();
      if (!id.equals(ids.computeIfAbsent(named.type(), type -> id))) {
        throw actor.refuse(Messages.get("gateway.fhir.second-actor", named.type()));
      }
    }
    return new Actors(ids);
  }

  @Nullable String id(String type) {
    return ids.get(type);
  }

  private static Optional<Reference> named(FhirCall call, Element actor) {
    Optional<String> reference = actor.at("reference").text();
    if (reference.isPresent() || !actor.is("type", PatientType.NAME)) {
      return reference.flatMap(
          text -> Reference.parse(text, call.base(), actor.at("type").text().orElse("")));
    }
    Element identifier = actor.at("identifier");
    return identifier
        .at("value")
        .text()
        .map(value -> new Token(identifier.at("system").text().orElse(null), value))
        .map(token -> PatientType.idsOf(call, token))
        .map(
            found -> {
              if (found.size() != 1) {
                throw identifier.refuse(Messages.get("gateway.fhir.not-one-patient", found.size()));
              }
              return new Reference(PatientType.NAME, found.get(0));
            });
  }
}
