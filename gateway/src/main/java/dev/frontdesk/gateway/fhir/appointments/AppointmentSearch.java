package dev.frontdesk.gateway.fhir.appointments;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.fhir.calls.ApiAccess;
import dev.frontdesk.gateway.fhir.calls.Documents;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.calls.FieldNames;
import dev.frontdesk.gateway.fhir.calls.ScannedPage;
import dev.frontdesk.gateway.fhir.clinics.HealthcareServiceType;
import dev.frontdesk.gateway.fhir.clinics.LocationType;
import dev.frontdesk.gateway.fhir.clinics.PractitionerType;
import dev.frontdesk.gateway.fhir.patients.PatientType;
import dev.frontdesk.gateway.fhir.protocol.DateRange;
import dev.frontdesk.gateway.fhir.protocol.FhirProblems;
import dev.frontdesk.gateway.fhir.protocol.Matches;
import dev.frontdesk.gateway.fhir.protocol.Reference;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.gateway.fhir.protocol.SearchParameter;
import dev.frontdesk.gateway.fhir.protocol.Token;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;

/** Finds Appointments through the API's search of bookings. */
final class AppointmentSearch {

  private static final String IDENTIFIER = "patient.identifier";

  /** The API's relation for each type that can be an actor. Its filter has the same name. */
  private static final Map<String, String> RELATIONS =
      Map.of(
          PatientType.NAME, "patient",
          PractitionerType.NAME, "doctor",
          LocationType.NAME, "clinic");

  private static final FieldNames NAMES =
      new FieldNames(Map.of("from", "date", "to", "date", "ids", "_id"));

  static final List<SearchParameter> PARAMETERS =
      List.of(
          SearchParameter.ID,
          SearchParameter.reference("patient", "One Patient."),
          SearchParameter.token(IDENTIFIER, "The patient's reference."),
          SearchParameter.reference("practitioner", "One Practitioner."),
          SearchParameter.reference("location", "One clinic."),
          SearchParameter.reference(
              "actor", "One Patient, Practitioner or Location, with its type."),
          SearchParameter.date("date", "The start. A value without an offset is clinic time."),
          SearchParameter.token("status", "One or more statuses.", AppointmentStatus.codes()),
          HealthcareServiceType.SERVICE_TYPE,
          SearchParameter.sortedBy("date"),
          AppointmentIncludes.PARAMETER);

  private final FhirCall call;
  private PathAndQuery list;
  private Predicate<Document> fits = booking -> true;
  private boolean hopeless;

  private AppointmentSearch(FhirCall call) {
    this.call = call;
    this.list = call.api().collection("bookings");
  }

  static Matches run(FhirCall call, Search search) {
    AppointmentSearch narrowed = new AppointmentSearch(call);
    narrowed.narrow(search);
    ScannedPage page = NAMES.in(() -> narrowed.page(search));
    return new Matches(
        page.items().stream().map(AppointmentPresenter::of).toList(),
        AppointmentIncludes.of(call, search, page.items()),
        page.next(),
        null);
  }

  private void narrow(Search search) {
    list = DateRange.of(search, "date").narrow(list);
    search.anyOf("_id").ifPresent(ids -> with("ids", Documents.ids(ids).orElse("")));
    search.anyOf("status").ifPresent(this::withStatus);
    for (String type : RELATIONS.keySet()) {
      search
          .one(type.toLowerCase(Locale.ROOT))
          .ifPresent(text -> withActor(type, call.idIn(text, type).stream().toList()));
    }
    search.all("actor").forEach(this::withActor);
    search
        .one(IDENTIFIER)
        .map(Token::parse)
        .ifPresent(
            token -> {
              List<String> patients = PatientType.idsOf(call, token);
              withActor(PatientType.NAME, patients);
              if (patients.size() > 1 && list.get("patient").isEmpty()) {
                with("patient", token.value());
              }
            });
    fits =
        fits.and(
            booking ->
                search.allows(
                    HealthcareServiceType.SERVICE_TYPE.name(),
                    value ->
                        HealthcareServiceType.isMeant(
                            value,
                            Documents.linkedId(booking, "visit-type"),
                            booking.text("visitTypeName").orElse(null))));
  }

  private void withStatus(List<String> codes) {
    with(
        "status",
        codes.stream()
            .flatMap(code -> AppointmentStatus.parse(Token.parse(code).value()).stream())
            .flatMap(status -> status.bookingStatuses().stream())
            .distinct()
            .collect(joining(",")));
  }

  private void withActor(List<String> alternatives) {
    Reference actor =
        Reference.parse(alternatives.get(0), call.base(), "")
            .filter(named -> alternatives.size() == 1 && RELATIONS.containsKey(named.type()))
            .orElseThrow(
                () ->
                    FhirProblems.NOT_SUPPORTED.at("actor", Messages.get("gateway.fhir.one-actor")));
    withActor(actor.type(), List.of(actor.id()));
  }

  private void withActor(String type, List<String> named) {
    String relation = requireNonNull(RELATIONS.get(type));
    List<String> ids =
        named.stream().flatMap(id -> Values.asId(id).stream()).map(UUID::toString).toList();
    if (ids.size() <= 1 && list.get(relation).isEmpty()) {
      with(relation, String.join("", ids));
    } else {
      fits = fits.and(booking -> ids.contains(Documents.linkedId(booking, relation)));
    }
  }

  /** The API would take an empty value for no filter at all. */
  private void with(String filter, String value) {
    hopeless |= value.isEmpty();
    list = list.with(filter, value);
  }

  /** The API refuses an id that the caller does not know. In FHIR it finds nothing. */
  private ScannedPage page(Search search) {
    try {
      return hopeless ? ScannedPage.NONE : ScannedPage.of(call.api(), list, search, fits);
    } catch (ProblemException refusal) {
      if (ApiAccess.blamesOnly(refusal, "patient", "doctor", "clinic")) {
        return ScannedPage.NONE;
      }
      throw refusal;
    }
  }
}
