package dev.frontdesk.gateway.fhir.appointments;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.fhir.calls.ApiAccess;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.clinics.HealthcareServiceType;
import dev.frontdesk.gateway.fhir.clinics.LocationType;
import dev.frontdesk.gateway.fhir.clinics.Offer;
import dev.frontdesk.gateway.fhir.clinics.OfferSearch;
import dev.frontdesk.gateway.fhir.clinics.PractitionerType;
import dev.frontdesk.gateway.fhir.patients.PatientType;
import dev.frontdesk.gateway.fhir.protocol.Bundles;
import dev.frontdesk.gateway.fhir.protocol.DateRange;
import dev.frontdesk.gateway.fhir.protocol.FhirReply;
import dev.frontdesk.gateway.fhir.protocol.Matches;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.gateway.fhir.protocol.SearchParameter;
import dev.frontdesk.gateway.fhir.slots.FreeTime;
import dev.frontdesk.gateway.fhir.slots.FreeTimePage;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import java.util.List;
import java.util.Optional;

/** IHE's {@code $find}: free times as proposed Appointments. */
final class FindOperation {

  private static final String PATH = AppointmentType.NAME + "/$find";
  private static final String START = "start";
  private static final String END = "end";
  private static final String PRACTITIONER = "practitioner";
  private static final String LOCATION = "location-reference";
  private static final String VISIT_TYPE = "visit-type";

  private static final List<SearchParameter> PARAMETERS =
      List.of(
          SearchParameter.date(START, "The earliest start."),
          SearchParameter.date(END, "Visits start before this time, or on or before this date."),
          SearchParameter.reference(PRACTITIONER, "Any of these doctors."),
          SearchParameter.reference(LOCATION, "Any of these clinics."),
          SearchParameter.token(VISIT_TYPE, "Any of these visit types."),
          OfferSearch.SPECIALTY,
          SearchParameter.reference(OperationInput.PATIENT, "Whom the proposals are for."));

  private FindOperation() {}

  static FhirReply run(FhirCall call) {
    Search search = Search.of(PARAMETERS, OperationInput.of(call, false).values());
    DateRange begun =
        search
            .one(START)
            .map(start -> DateRange.parse(START, "ge" + start))
            .orElse(new DateRange(null, null));
    Optional<String> end =
        search
            .one(END)
            .map(text -> DateRange.parse(END, (text.contains("T") ? "lt" : "le") + text).to());
    DateRange range =
        new DateRange(
            begun.from(), end.orElse(begun.lastOf(FreeTimePage.DAYS, call.now()).toString()));
    Optional<Document> patient =
        search.one(OperationInput.PATIENT).map(text -> patient(call, text));
    FreeTimePage page = FreeTimePage.of(call, offers(call, search, patient), range, search);
    Matches proposals =
        new Matches(
            page.entries().stream()
                .map(entry -> AppointmentPresenter.proposed(entry.offer(), entry.time(), patient))
                .toList(),
            page.next());
    return FhirReply.of(Bundles.searchset(call.base(), PATH, search, proposals));
  }

  /** A proposal exists for as long as its time is free. */
  static ObjectNode read(FhirCall call, ProposalId id) {
    Optional<Document> patient =
        Optional.ofNullable(id.patient()).map(each -> call.api().require(PlaceNames.PATIENT, each));
    return id.offer(call)
        .flatMap(
            offer ->
                FreeTime.at(call, id.slotOf(offer))
                    .map(time -> AppointmentPresenter.proposed(offer, time, patient)))
        .orElseThrow(ApiAccess::notFound);
  }

  /** The patient whom a parameter names. */
  static Document patient(FhirCall call, String reference) {
    call.requireSignedIn();
    return call.idIn(reference, PatientType.NAME)
        .flatMap(id -> call.api().find(PlaceNames.PATIENT, id))
        .orElseThrow(
            () ->
                Problems.INVALID_FIELDS.at(
                    OperationInput.PATIENT, Messages.get("gateway.fhir.unknown-reference")));
  }

  private static List<Offer> offers(FhirCall call, Search search, Optional<Document> patient) {
    OfferSearch offers = new OfferSearch(call);
    any(search, PRACTITIONER)
        .map(all -> ids(call, all, PractitionerType.NAME))
        .ifPresent(offers::ofDoctors);
    any(search, LOCATION)
        .map(all -> ids(call, all, LocationType.NAME))
        .ifPresent(offers::atClinics);
    patient.flatMap(record -> record.text("clinic")).map(List::of).ifPresent(offers::atClinics);
    any(search, VISIT_TYPE)
        .map(
            all ->
                all.stream()
                    .map(text -> call.idIn(text, HealthcareServiceType.NAME).orElse(text))
                    .toList())
        .ifPresent(offers::ofTypes);
    any(search, OfferSearch.SPECIALTY.name()).ifPresent(offers::withSpecialty);
    return offers.offers();
  }

  /** Unlike in a search, a repeated parameter widens the choice. */
  private static Optional<List<String>> any(Search search, String name) {
    return Optional.of(search.all(name).stream().flatMap(List::stream).toList())
        .filter(all -> !all.isEmpty());
  }

  private static List<String> ids(FhirCall call, List<String> references, String type) {
    return references.stream().flatMap(text -> call.idIn(text, type).stream()).toList();
  }
}
