package dev.frontdesk.gateway.fhir.patients;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.fhir.calls.Documents;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.calls.FieldNames;
import dev.frontdesk.gateway.fhir.clinics.LocationType;
import dev.frontdesk.gateway.fhir.protocol.Element;
import dev.frontdesk.gateway.fhir.protocol.Reference;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.gateway.fhir.protocol.Token;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.seal.Sha256;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Fills the API's form for a new patient from a Patient. */
final class PatientCreator {

  private static final FieldNames ELEMENTS =
      new FieldNames(
          Map.of(
              "name", "Patient.name",
              "firstName", "Patient.name.given",
              "lastName", "Patient.name.family",
              "reference", "Patient.identifier.value",
              "referenceSystem", "Patient.identifier.system",
              "phone", "Patient.telecom",
              "email", "Patient.telecom",
              "birthDate", "Patient.birthDate",
              "clinic", "Patient.managingOrganization"));

  private PatientCreator() {}

  static ObjectNode create(FhirCall call, Element patient) {
    Form form =
        Documents.form(call.api().get(call.api().collection("patients").withoutItems()), "create");
    Map<String, String> values = new TreeMap<>();
    readName(patient, values);
    readContact(patient, values);
    patient.at("birthDate").text().ifPresent(date -> values.put("birthDate", date));
    clinic(call, patient.at("managingOrganization")).ifPresent(id -> values.put("clinic", id));
    identifier(call, patient).ifPresent(chosen -> readIdentifier(chosen, values));
    if (values.containsKey("reference") && form.property("reference").isEmpty()) {
      throw Problems.FORBIDDEN.at(
          "Patient.identifier", Messages.get("gateway.fhir.identifier-is-for-staff"));
    }
    return PatientType.of(ELEMENTS.in(() -> submit(call, form, values)));
  }

  /**
   * Two copies of one conditional create can both find nobody. A reference is unique. Without one
   * they get the same key, so that the API still makes one record.
   */
  private static Document submit(FhirCall call, Form form, Map<String, String> values) {
    Map<String, String> ownKey = call.request().idempotencyKey();
    if (ownKey.isEmpty()
        && !values.containsKey("reference")
        && call.request().condition().isPresent()) {
      String key = HexFormat.of().formatHex(Sha256.of(Json.bytes(Json.objectOf(values))));
      Document made = call.api().submit(form, values, Map.of("Idempotency-Key", key)).document();
      // A key is remembered for a day, also if its record has been erased or merged since.
      if (made.form("update").isPresent()) {
        return made;
      }
    }
    return call.api().submit(form, values, ownKey).document();
  }

  private static void readName(Element patient, Map<String, String> values) {
    inUse(patient.at("name"))
        .min(Comparator.comparing(name -> !name.is("use", "official")))
        .ifPresent(
            name -> {
              name.at("text").text().ifPresent(text -> values.put("name", text));
              name.at("family").text().ifPresent(text -> values.put("lastName", text));
              values.put(
                  "firstName",
                  name.at("given").items().stream()
                      .flatMap(given -> given.text().stream())
                      .collect(joining(" ")));
            });
  }

  private static void readContact(Element patient, Map<String, String> values) {
    inUse(patient.at("telecom"))
        .sorted(Comparator.comparing(point -> point.at("rank").number().orElse(Integer.MAX_VALUE)))
        .forEach(
            point -> {
              String system = point.at("system").text().orElse("").replace("sms", "phone");
              if (system.equals("phone") || system.equals("email")) {
                point.at("value").text().ifPresent(value -> values.putIfAbsent(system, value));
              }
            });
    patient.at("communication").items().stream()
        .flatMap(each -> each.at("language").at("coding").items().stream())
        .flatMap(coding -> coding.at("code").text().flatMap(Language::of).stream())
        .findFirst()
        .ifPresent(language -> values.put("language", language.code()));
  }

  /** A record has one reference: the one that the client looks it up by, or else the first. */
  private static Optional<Element> identifier(FhirCall call, Element patient) {
    Optional<Token> sought =
        call.request()
            .condition()
            .map(criteria -> Search.ofCondition(PatientType.TYPE.parameters(), criteria))
            .flatMap(search -> search.one("identifier"))
            .map(Token::parse);
    return inUse(patient.at("identifier"))
        .filter(each -> each.at("value").text().isPresent())
        .min(Comparator.comparing(each -> sought.filter(token -> is(each, token)).isEmpty()));
  }

  private static boolean is(Element identifier, Token token) {
    return identifier.is("value", token.value())
        && token.isIn(identifier.at("system").text().orElse(""));
  }

  private static void readIdentifier(Element identifier, Map<String, String> values) {
    values.put("reference", identifier.at("value").text().orElseThrow());
    identifier
        .at("system")
        .text()
        .ifPresent(
            system ->
                PatientType.clinicOf(system)
                    .ifPresentOrElse(
                        clinic -> values.putIfAbsent("clinic", clinic),
                        () -> values.put("referenceSystem", system)));
  }

  /** An organization that is not one of the clinics is the client's own, and is left out. */
  private static Optional<String> clinic(FhirCall call, Element organization) {
    Element identifier = organization.at("identifier");
    return identifier.is("system", LocationType.CLINICS)
        ? identifier.at("value").text()
        : organization
            .at("reference")
            .text()
            .flatMap(text -> Reference.parse(text, call.base(), ""))
            .flatMap(named -> call.api().find(PlaceNames.CLINIC, named.id()))
            .map(Documents::id);
  }

  private static Stream<Element> inUse(Element list) {
    return list.items().stream().filter(each -> !each.is("use", "old"));
  }
}
