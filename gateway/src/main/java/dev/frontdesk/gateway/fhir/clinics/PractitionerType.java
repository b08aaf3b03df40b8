package dev.frontdesk.gateway.fhir.clinics;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.fhir.calls.Documents;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.calls.FhirType;
import dev.frontdesk.gateway.fhir.protocol.Elements;
import dev.frontdesk.gateway.fhir.protocol.Matches;
import dev.frontdesk.gateway.fhir.protocol.Reference;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.gateway.fhir.protocol.SearchParameter;
import dev.frontdesk.gateway.fhir.protocol.Token;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.kit.directory.PlaceNames;
import java.util.List;

/** A doctor as a Practitioner. */
public final class PractitionerType {

  public static final String NAME = "Practitioner";

  public static final FhirType TYPE =
      FhirType.readOnly(
          NAME,
          List.of(
              SearchParameter.ID,
              SearchParameter.token("identifier", "The doctor's reference."),
              SearchParameter.string("name", "Any part of the name."),
              SearchParameter.string("family", "The family name."),
              SearchParameter.string("given", "A given name."),
              SearchParameter.token(
                  "active", "Whether the doctor can be booked.", "true", "false")),
          (call, id) -> of(call.api().require(PlaceNames.DOCTOR, id)),
          PractitionerType::search);

  private PractitionerType() {}

  public static ObjectNode reference(Document doctor) {
    return new Reference(NAME, Documents.id(doctor)).json(Documents.name(doctor));
  }

  public static ObjectNode of(Document doctor) {
    ObjectNode practitioner = Elements.resource(NAME, Documents.id(doctor));
    Elements.addValue(practitioner, "identifier", system(doctor), doctor.text("reference"));
    practitioner.put("active", Documents.flag(doctor, "active"));
    Elements.addName(practitioner, doctor);
    return practitioner;
  }

  private static String system(Document doctor) {
    return LocationType.referencesOf(Documents.linkedId(doctor, "clinic"));
  }

  private static Matches search(FhirCall call, Search search) {
    OfferSearch offers = new OfferSearch(call);
    search.all("_id").forEach(offers::ofDoctors);
    return offers
        .doctors(
            search,
            doctor ->
                search.allows("identifier", token -> isKnownAs(doctor, Token.parse(token)))
                    && search.allowsText("name", doctor, "name", "firstName", "lastName")
                    && search.allowsText("family", doctor, "lastName")
                    && search.allowsText("given", doctor, "firstName")
                    && isAsActiveAsAsked(doctor, search))
        .as(PractitionerType::of);
  }

  static boolean isAsActiveAsAsked(Document item, Search search) {
    return search.allows("active", Boolean.toString(Documents.flag(item, "active"))::equals);
  }

  private static boolean isKnownAs(Document doctor, Token identifier) {
    return identifier.isIn(system(doctor))
        && identifier.value().equalsIgnoreCase(doctor.text("reference").orElse(null));
  }
}
