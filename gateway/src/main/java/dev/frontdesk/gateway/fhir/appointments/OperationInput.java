package dev.frontdesk.gateway.fhir.appointments;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.clinics.HealthcareServiceType;
import dev.frontdesk.gateway.fhir.protocol.Element;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.hypermedia.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The input of an operation, from its query and from a posted Parameters.
 *
 * @param values all but a resource, as they would be written in a query
 */
record OperationInput(ObjectNode values, Optional<Element> appointment) {

  static final String PATIENT = "patient-reference";
  static final String REFERENCE = "appointment-reference";

  private static final String RESOURCE = "appointment-resource";

  /** Argonaut's and Oracle's names for IHE's parameters. */
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "appt-id", REFERENCE,
          "appt-resource", RESOURCE,
          "patient-id", PATIENT,
          "provider", "practitioner");

  static OperationInput of(FhirCall call, boolean takesResource) {
    ObjectNode values = Json.object();
    call.request().parameters().forEachEntry((name, value) -> Search.add(values, ihe(name), value));
    Optional<Element> appointment = Optional.empty();
    List<Element> posted =
        call.request().body().length() > 0
            ? call.request().resource("Parameters").at("parameter").items()
            : List.of();
    for (Element parameter : posted) {
      String name = ihe(parameter.at("name").text().orElse(parameter.path()));
      if (name.equals(RESOURCE) && takesResource && appointment.isEmpty()) {
        appointment =
            Optional.of(Element.resource(AppointmentType.NAME, parameter.at("resource").json()));
      } else {
        Search.add(values, name, TextNode.valueOf(value(parameter)));
      }
    }
    return new OperationInput(values, appointment);
  }

  private static String ihe(String name) {
    return OTHER_NAMES.getOrDefault(name, name);
  }

  /** Empty if it has no value that can be read, which is then refused like any empty one. */
  private static String value(Element parameter) {
    if (parameter.at("valueReference").isPresent()) {
      return escaped(parameter.at("valueReference").at("reference").text().orElse(""));
    }
    Element concept = parameter.at("valueCodeableConcept");
    List<Element> codings =
        concept.isPresent() ? concept.at("coding").items() : List.of(parameter.at("valueCoding"));
    Stream<String> plain =
        parameter
            .json()
            .propertyStream()
            .filter(member -> member.getKey().startsWith("value"))
            .map(member -> member.getValue().asText(""));
    return Stream.of(
            plain,
            codings.stream().flatMap(OperationInput::spellings),
            concept.at("text").text().stream())
        .flatMap(Function.identity())
        .filter(text -> !text.isEmpty())
        .map(OperationInput::escaped)
        .collect(joining(","));
  }

  /** A clinic's specialties and visit types have words, so a coding's display may name one too. */
  private static Stream<String> spellings(Element coding) {
    String system = coding.at("system").text().map(text -> text + "|").orElse("");
    Optional<String> code = coding.at("code").text().map(text -> system + text);
    return coding.is("system", HealthcareServiceType.VISIT_TYPES)
        ? code.stream()
        : Stream.concat(code.stream(), coding.at("display").text().stream());
  }

  private static String escaped(String text) {
    return text.replace(",", "\\,");
  }
}
