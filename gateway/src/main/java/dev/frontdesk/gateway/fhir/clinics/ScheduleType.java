package dev.frontdesk.gateway.fhir.clinics;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.fhir.calls.ApiAccess;
import dev.frontdesk.gateway.fhir.calls.Documents;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.calls.FhirType;
import dev.frontdesk.gateway.fhir.protocol.Elements;
import dev.frontdesk.gateway.fhir.protocol.Matches;
import dev.frontdesk.gateway.fhir.protocol.Reference;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.gateway.fhir.protocol.SearchParameter;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.kit.directory.PlaceNames;
import java.util.List;

/** A doctor's diary as a Schedule, which has the doctor's id. */
public final class ScheduleType {

  public static final String NAME = "Schedule";

  public static final FhirType TYPE =
      FhirType.readOnly(
          NAME,
          List.of(
              SearchParameter.ID,
              SearchParameter.reference("actor", OfferSearch.ACTORS),
              HealthcareServiceType.SERVICE_TYPE,
              OfferSearch.SPECIALTY,
              SearchParameter.token(
                  "active", "Whether the doctor can be booked.", "true", "false")),
          (call, id) -> of(call, call.api().require(PlaceNames.DOCTOR, id)),
          ScheduleType::search);

  private ScheduleType() {}

  private static ObjectNode of(FhirCall call, Document doctor) {
    ObjectNode schedule =
        Elements.resource(NAME, Documents.id(doctor))
            .put("active", Documents.flag(doctor, "active"));
    List<Offer> offers = Offer.allOf(call, doctor);
    schedule
        .putArray("serviceType")
        .addAll(offers.stream().map(offer -> HealthcareServiceType.concept(offer.type())).toList());
    schedule.putArray("specialty").add(Elements.words(doctor.text("specialty")));
    Document clinic = call.api().get(ApiAccess.link(doctor, "clinic"));
    ArrayNode actors =
        schedule
            .putArray("actor")
            .add(PractitionerType.reference(doctor))
            .add(
                new Reference(LocationType.NAME, Documents.id(clinic))
                    .json(Documents.name(clinic)));
    for (Offer offer : offers) {
      actors.add(
          new Reference(HealthcareServiceType.NAME, offer.typeId())
              .json(Documents.name(offer.type())));
    }
    return schedule;
  }

  private static Matches search(FhirCall call, Search search) {
    OfferSearch offers = new OfferSearch(call);
    search.all("_id").forEach(offers::ofDoctors);
    search.all("actor").forEach(actors -> offers.withActor("actor", actors));
    search.all(HealthcareServiceType.SERVICE_TYPE.name()).forEach(offers::ofTypes);
    search.all(OfferSearch.SPECIALTY.name()).forEach(offers::withSpecialty);
    return offers
        .doctors(search, doctor -> PractitionerType.isAsActiveAsAsked(doctor, search))
        .as(doctor -> of(call, doctor));
  }
}
