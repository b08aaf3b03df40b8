package dev.frontdesk.gateway.fhir.clinics;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.fhir.calls.ApiAccess;
import dev.frontdesk.gateway.fhir.calls.Documents;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.hypermedia.Document;
import java.time.Duration;
import java.util.List;

/** A doctor, and one visit type that the caller can book with them. */
public record Offer(Document doctor, Document type) {

  /** In the clinic's order, so the first is the one that the API takes by default. */
  public static List<Offer> allOf(FhirCall call, Document doctor) {
    if (!Documents.flag(doctor, "active")) {
      return List.of();
    }
    List<String> only =
        doctor.fields().path("visitTypes").valueStream().map(JsonNode::asText).toList();
    return HealthcareServiceType.ofClinic(call, call.api().get(ApiAccess.link(doctor, "clinic")))
        .stream()
        .filter(type -> Documents.flag(type, "active"))
        .filter(type -> only.isEmpty() || only.contains(Documents.id(type)))
        .map(type -> new Offer(doctor, type))
        .toList();
  }

  public String doctorId() {
    return Documents.id(doctor);
  }

  public String typeId() {
    return Documents.id(type);
  }

  public boolean isGroup() {
    return type.fields().path("capacity").asInt() > 1;
  }

  public Duration length() {
    return Duration.ofMinutes(type.fields().path("minutes").asLong());
  }
}
