package dev.frontdesk.gateway.fhir.clinics;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.fhir.calls.Documents;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.calls.FhirType;
import dev.frontdesk.gateway.fhir.calls.ScannedPage;
import dev.frontdesk.gateway.fhir.protocol.Elements;
import dev.frontdesk.gateway.fhir.protocol.Matches;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.gateway.fhir.protocol.SearchParameter;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.kit.directory.PlaceNames;
import java.util.List;

/** A clinic as a Location. */
public final class LocationType {

  public static final String NAME = "Location";

  /** The system in which a clinic's id is an identifier. */
  public static final String CLINICS = "urn:frontdesk:clinic";

  public static final FhirType TYPE =
      FhirType.readOnly(
          NAME,
          List.of(SearchParameter.ID, SearchParameter.string("name", "The clinic's name.")),
          (call, id) -> of(call.api().require(PlaceNames.CLINIC, id)),
          LocationType::search);

  private LocationType() {}

  /** The system of the references that a clinic gives its patients and doctors. */
  public static String referencesOf(String clinic) {
    return CLINICS + ":" + clinic;
  }

  public static ObjectNode of(Document clinic) {
    ObjectNode location = Elements.resource(NAME, Documents.id(clinic));
    Elements.addValue(location, "identifier", CLINICS, clinic.text("id"));
    location.put("status", "active").put("name", Documents.name(clinic)).put("mode", "instance");
    Elements.addValue(location, "telecom", "phone", clinic.text("phone"));
    Elements.addValue(location, "telecom", "email", clinic.text("email"));
    Elements.addValue(location, "telecom", "url", clinic.text("website"));
    location
        .putObject("address")
        .put("text", clinic.text("address").orElse(null))
        .put("country", clinic.text("country").orElse(null));
    return location;
  }

  private static Matches search(FhirCall call, Search search) {
    return Documents.withIds(call.api().collection("clinics"), search)
        .map(
            clinics ->
                ScannedPage.of(
                    call.api(),
                    clinics,
                    search,
                    clinic -> search.allowsText("name", clinic, "name")))
        .orElse(ScannedPage.NONE)
        .as(LocationType::of);
  }
}
