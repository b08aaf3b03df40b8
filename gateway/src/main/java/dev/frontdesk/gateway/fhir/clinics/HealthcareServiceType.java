package dev.frontdesk.gateway.fhir.clinics;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.fhir.calls.ApiAccess;
import dev.frontdesk.gateway.fhir.calls.Documents;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.calls.FhirType;
import dev.frontdesk.gateway.fhir.calls.ScannedPage;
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
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A visit type as a HealthcareService, and as the code in {@code serviceType}. */
public final class HealthcareServiceType {

  public static final String NAME = "HealthcareService";

  /** The system in which a visit type's id is a code. */
  public static final String VISIT_TYPES = "urn:frontdesk:visit-type";

  public static final SearchParameter SERVICE_TYPE =
      SearchParameter.token("service-type", "A visit type's id, or its whole name.");

  public static final FhirType TYPE =
      FhirType.readOnly(
          NAME,
          List.of(
              SearchParameter.ID,
              SearchParameter.reference("location", "The clinic."),
              SearchParameter.string("name", "The visit type's name."),
              SERVICE_TYPE,
              SearchParameter.token("active", "Whether it can be booked.", "true", "false")),
          (call, id) -> of(call.api().require(PlaceNames.VISIT_TYPE, id)),
          HealthcareServiceType::search);

  /** The API lists visit types by clinic, so each clinic of a page costs a request. */
  private static final int CLINICS_A_PAGE = 20;

  private HealthcareServiceType() {}

  public static ObjectNode concept(String id, @Nullable String name) {
    return Elements.concept(VISIT_TYPES, id, name);
  }

  public static ObjectNode concept(Document type) {
    return concept(Documents.id(type), Documents.name(type));
  }

  /** Whether a value of {@code service-type} means this visit type. */
  public static boolean isMeant(String value, String id, @Nullable String name) {
    Token token = Token.parse(value);
    return token.isIn(VISIT_TYPES)
        && (token.value().equalsIgnoreCase(id) || token.value().equalsIgnoreCase(name));
  }

  static List<Document> ofClinic(FhirCall call, Document clinic) {
    return call.api().items(ApiAccess.link(clinic, "visit-types"));
  }

  private static ObjectNode of(Document type) {
    ObjectNode service =
        Elements.resource(NAME, Documents.id(type)).put("active", Documents.flag(type, "active"));
    service.putArray("type").add(concept(type));
    service
        .putArray("location")
        .add(new Reference(LocationType.NAME, Documents.linkedId(type, "clinic")).json(null));
    return service
        .put("name", Documents.name(type))
        .put("comment", type.text("description").orElse(null))
        .put("appointmentRequired", true);
  }

  private static Matches search(FhirCall call, Search search) {
    // A reference to something else names no clinic, and so finds nothing.
    Optional<String> clinic =
        search.one("location").map(location -> call.idIn(location, LocationType.NAME).orElse(""));
    Predicate<Document> fits =
        type ->
            clinic.map(Documents.linkedId(type, "clinic")::equalsIgnoreCase).orElse(true)
                && search.allowsText("name", type, "name")
                && search.allows(
                    SERVICE_TYPE.name(),
                    value -> isMeant(value, Documents.id(type), Documents.name(type)))
                && PractitionerType.isAsActiveAsAsked(type, search);
    return search
        .anyOf("_id")
        .map(ids -> byIds(call, ids, search, fits))
        .orElseGet(() -> page(call, search, clinic, fits))
        .as(HealthcareServiceType::of);
  }

  /** Each id costs a request. */
  private static ScannedPage byIds(
      FhirCall call, List<String> ids, Search search, Predicate<Document> fits) {
    if (ids.size() > search.count()) {
      throw FhirProblems.TOO_COSTLY.at("_id", Messages.get("gateway.fhir.too-many-ids"));
    }
    return new ScannedPage(
        ids.stream()
            .distinct()
            .flatMap(id -> call.api().find(PlaceNames.VISIT_TYPE, id).stream())
            .filter(fits)
            .toList(),
        null);
  }

  /** A cursor is a place in the list of clinics, and the last visit type that was taken there. */
  private static ScannedPage page(
      FhirCall call, Search search, Optional<String> clinic, Predicate<Document> fits) {
    String[] position = search.cursor().orElse(":").split(":", 2);
    if (position.length < 2) {
      throw Search.badCursor();
    }
    ApiAccess api = call.api();
    ScannedPage clinics =
        clinic.isPresent()
            ? new ScannedPage(api.find(PlaceNames.CLINIC, clinic.get()).stream().toList(), null)
            : ScannedPage.of(
                api, api.collection("clinics"), position[0], CLINICS_A_PAGE, any -> true);
    List<Document> types =
        ScannedPage.after(
            position[1],
            clinics.items().stream()
                .flatMap(each -> ofClinic(call, each).stream())
                .filter(fits)
                .toList());
    int count = search.count();
    return types.size() > count
        ? new ScannedPage(
            types.subList(0, count), position[0] + ":" + Documents.id(types.get(count - 1)))
        : new ScannedPage(types, clinics.next() == null ? null : clinics.next() + ":");
  }
}
