package dev.frontdesk.gateway.fhir;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.calls.FhirOperation;
import dev.frontdesk.gateway.fhir.calls.FhirType;
import dev.frontdesk.gateway.fhir.protocol.Elements;
import dev.frontdesk.gateway.fhir.protocol.FhirReply;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.gateway.fhir.protocol.SearchParameter;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.directory.FixedPaths;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Describes the types from the same values that serve them, so it lists exactly what works. */
final class CapabilityStatement {

  private CapabilityStatement() {}

  static ObjectNode of(List<FhirType> types, FhirCall call) {
    ObjectNode statement =
        Elements.resource("CapabilityStatement", "frontdesk")
            .put("name", "Frontdesk")
            .put("status", "active")
            .put("date", LocalDate.ofInstant(call.now(), ZoneOffset.UTC).toString())
            .put("kind", "instance")
            .put("fhirVersion", "4.0.1");
    statement.putObject("software").put("name", "Frontdesk");
    statement
        .putObject("implementation")
        .put("description", "Appointment booking for clinics")
        .put("url", call.base());
    statement.putArray("format").add("json").add(FhirReply.MEDIA_TYPE);
    ObjectNode rest = statement.putArray("rest").addObject().put("mode", "server");
    rest.putObject("security")
        .put(
            "description",
            "Send an OAuth 2 bearer token. "
                + FixedPaths.OAUTH_METADATA
                + " on this origin says where to get one.")
        .putArray("service")
        .add(
            Elements.concept(
                "http://terminology.hl7.org/CodeSystem/restful-security-service", "OAuth", null));
    rest.putArray("resource").addAll(types.stream().map(CapabilityStatement::describe).toList());
    return statement;
  }

  private static ObjectNode describe(FhirType type) {
    ObjectNode resource = Json.object().put("type", type.name());
    ArrayNode interactions = resource.putArray("interaction");
    Stream.of(
            "read",
            type.isVersioned() ? "vread" : null,
            "search-type",
            type.create() == null ? null : "create",
            type.update() == null ? null : "update")
        .filter(Objects::nonNull)
        .forEach(code -> interactions.addObject().put("code", code));
    String versioning = type.update() == null ? "versioned" : "versioned-update";
    resource
        .put("versioning", type.isVersioned() ? versioning : "no-version")
        .put("readHistory", false)
        .put("updateCreate", false)
        .put("conditionalCreate", type.create() != null);
    for (SearchParameter parameter : type.parameters()) {
      if (parameter.name().equals(Search.INCLUDE)) {
        parameter.values().forEach(resource.putArray("searchInclude")::add);
      } else {
        resource
            .withArrayProperty("searchParam")
            .addObject()
            .put("name", parameter.name())
            .put("type", Values.word(parameter.kind()))
            .put("documentation", parameter.meaning());
      }
    }
    for (FhirOperation operation : type.operations()) {
      resource
          .withArrayProperty("operation")
          .addObject()
          .put("name", operation.name())
          .put("definition", operation.definition());
    }
    return resource;
  }
}
