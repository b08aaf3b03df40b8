package dev.frontdesk.gateway.fhir.patients;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.fhir.calls.Documents;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.calls.FhirType;
import dev.frontdesk.gateway.fhir.calls.FieldNames;
import dev.frontdesk.gateway.fhir.calls.ScannedPage;
import dev.frontdesk.gateway.fhir.clinics.LocationType;
import dev.frontdesk.gateway.fhir.protocol.Elements;
import dev.frontdesk.gateway.fhir.protocol.FhirProblems;
import dev.frontdesk.gateway.fhir.protocol.Matches;
import dev.frontdesk.gateway.fhir.protocol.Reference;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.gateway.fhir.protocol.SearchParameter;
import dev.frontdesk.gateway.fhir.protocol.Token;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Shows and finds patients. */
public final class PatientType {

  public static final String NAME = "Patient";

  public static final FhirType TYPE =
      new FhirType(
          NAME,
          List.of(
              SearchParameter.ID,
              SearchParameter.token("identifier", "The patient's reference."),
              SearchParameter.string("name", "Any part of the name."),
              SearchParameter.string("family", "The family name."),
              SearchParameter.string("given", "A given name."),
              SearchParameter.date("birthdate", "One whole date."),
              SearchParameter.token("phone", "The whole number, in any spelling."),
              SearchParameter.token("email", "The whole address.")),
          PatientType::read,
          PatientType::search,
          PatientCreator::create,
          null,
          List.of());

  private static final FieldNames PARAMETERS =
      new FieldNames(
          Map.of(
              "q", "name",
              "birthDate", "birthdate",
              "ids", "_id",
              "reference", "identifier",
              "referenceSystem", "identifier"));

  private PatientType() {}

  public static ObjectNode of(Document record) {
    ObjectNode patient = Elements.resource(NAME, Documents.id(record));
    patient.putObject("meta").put("versionId", Documents.version(record).orElse(null));
    String clinic = record.text("clinic").orElseThrow();
    Optional<String> reference = record.text("reference");
    Elements.addValue(patient, "identifier", LocationType.referencesOf(clinic), reference);
    record
        .text("referenceSystem")
        .ifPresent(system -> Elements.addValue(patient, "identifier", system, reference));
    patient.put("active", !Documents.flag(record, "erased"));
    if (!Documents.flag(record, "erased")) {
      Elements.addName(patient, record);
    }
    Elements.addValue(patient, "telecom", "phone", record.text("phone"));
    Elements.addValue(patient, "telecom", "email", record.text("email"));
    patient.put("birthDate", record.text("birthDate").orElse(null));
    patient
        .putArray("communication")
        .addObject()
        .set(
            "language",
            Elements.concept("urn:ietf:bcp:47", record.text("language").orElse(null), null));
    patient
        .putObject("managingOrganization")
        .putObject("identifier")
        .put("system", LocationType.CLINICS)
        .put("value", clinic);
    return patient;
  }

  /**
   * The ids of the patients whom the caller knows by an identifier: at most one for each clinic.
   */
  public static List<String> idsOf(FhirCall call, Token identifier) {
    return withIdentifier(call, call.api().collection("patients"), identifier)
        .map(
            list ->
                PARAMETERS.in(
                    () ->
                        ScannedPage.of(call.api(), list, "", Search.MOST_A_PAGE, any -> true)
                            .items()))
        .orElse(List.of())
        .stream()
        .map(Documents::id)
        .toList();
  }

  /**
   * The API redirects from a merged record. FHIR keeps its id, and links to the one that stayed.
   */
  private static ObjectNode read(FhirCall call, String id) {
    call.requireSignedIn();
    Document record = call.api().require(PlaceNames.PATIENT, id);
    if (Documents.id(record).equalsIgnoreCase(id)) {
      return of(record);
    }
    ObjectNode merged = Elements.resource(NAME, id).put("active", false);
    merged
        .putArray("link")
        .addObject()
        .put("type", "replaced-by")
        .set("other", new Reference(NAME, Documents.id(record)).json(null));
    return merged;
  }

  private static Matches search(FhirCall call, Search search) {
    Optional<PathAndQuery> list =
        Documents.withIds(narrowed(call.api().collection("patients"), search), search);
    Optional<Token> identifier = search.one("identifier").map(Token::parse);
    if (identifier.isPresent()) {
      list = list.flatMap(all -> withIdentifier(call, all, identifier.get()));
    }
    // The API's q finds more than FHIR's parameters may: also the middle of a word, or a reference.
    Predicate<Document> fits =
        record ->
            search.allowsText("name", record, "name", "firstName", "lastName")
                && search.allowsText("family", record, "lastName")
                && search.allowsText("given", record, "firstName")
                && search.allows("email", record.text("email").orElse("")::equalsIgnoreCase);
    return list.map(
            patients ->
                PARAMETERS
                    .in(() -> ScannedPage.of(call.api(), patients, search, fits))
                    .as(PatientType::of))
        .orElse(Matches.NONE);
  }

  private static PathAndQuery narrowed(PathAndQuery all, Search search) {
    String words =
        Stream.concat(
                Stream.of("name", "family", "given").flatMap(search::requiredTexts),
                search.one("email").stream())
            .collect(joining(" "));
    String born = search.one("birthdate").orElse("").replaceFirst("^eq(?=.)", "");
    if (!born.isEmpty() && !born.matches("\\d{4}-\\d\\d-\\d\\d")) {
      throw FhirProblems.NOT_SUPPORTED.at("birthdate", Messages.get("gateway.fhir.whole-date"));
    }
    return all.with("q", words)
        .with("birthDate", born)
        .with("phone", search.one("phone").orElse(""));
  }

  /** Nothing, if the identifier is in the system of a clinic that there is not. */
  private static Optional<PathAndQuery> withIdentifier(
      FhirCall call, PathAndQuery patients, Token identifier) {
    PathAndQuery any = patients.with("reference", identifier.value());
    String system = identifier.system();
    if (system == null) {
      return Optional.of(any);
    }
    Optional<String> clinic = clinicOf(system);
    return clinic.isEmpty()
        ? Optional.of(any.with("referenceSystem", system))
        : call.api()
            .find(PlaceNames.CLINIC, clinic.get())
            .map(at -> any.with("clinic", clinic.get()));
  }

  /** The clinic whose own references are in this system, if it is a clinic's. */
  static Optional<String> clinicOf(String system) {
    String prefix = LocationType.referencesOf("");
    return system.startsWith(prefix)
        ? Optional.of(system.substring(prefix.length()))
        : Optional.empty();
  }
}
