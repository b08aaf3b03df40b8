package dev.frontdesk.gateway.fhir.clinics;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.fhir.calls.Documents;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.calls.ScannedPage;
import dev.frontdesk.gateway.fhir.protocol.FhirProblems;
import dev.frontdesk.gateway.fhir.protocol.Reference;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.gateway.fhir.protocol.SearchParameter;
import dev.frontdesk.gateway.fhir.protocol.Token;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.PlaceNames;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects a search's conditions on doctors and visit types, and then finds those that fit. */
public final class OfferSearch {

  public static final String ACTORS =
      "A Practitioner, a Location or a HealthcareService. A bare id is a Practitioner's.";
  public static final SearchParameter SPECIALTY =
      SearchParameter.token("specialty", "The doctor's whole specialty, as the clinic words it.");

  /** Each costs a request for its free times. */
  private static final int MOST_OFFERS = 200;

  private final FhirCall call;
  private Predicate<Document> doctorFits = doctor -> true;
  private @Nullable Predicate<Document> typeFits;

  // These let the API narrow its list of doctors. The tests above decide.
  private @Nullable List<String> doctorIds;
  private @Nullable List<String> clinicIds;

  public OfferSearch(FhirCall call) {
    this.call = call;
  }

  public void ofDoctors(List<String> ids) {
    doctorIds = ids;
    doctorFits = doctorFits.and(doctor -> holds(ids, Documents.id(doctor)));
  }

  public void atClinics(List<String> ids) {
    clinicIds = ids;
    doctorFits = doctorFits.and(doctor -> holds(ids, Documents.linkedId(doctor, "clinic")));
  }

  public void withSpecialty(List<String> any) {
    List<String> words = any.stream().map(value -> Token.parse(value).value()).toList();
    doctorFits = doctorFits.and(doctor -> holds(words, doctor.text("specialty").orElse("")));
  }

  /** Takes values of {@code service-type}. */
  public void ofTypes(List<String> any) {
    Predicate<Document> meant =
        type ->
            any.stream()
                .anyMatch(
                    value ->
                        HealthcareServiceType.isMeant(
                            value, Documents.id(type), Documents.name(type)));
    typeFits = typeFits == null ? meant : typeFits.and(meant);
    String first = Token.parse(any.get(0)).value();
    if (any.size() == 1 && clinicIds == null && Values.asId(first).isPresent()) {
      clinicIds =
          call.api().find(PlaceNames.VISIT_TYPE, first).stream()
              .map(type -> Documents.linkedId(type, "clinic"))
              .toList();
    }
  }

  /** Takes alternative references, which must all be of one type. */
  public void withActor(String parameter, List<String> any) {
    List<Reference> actors =
        any.stream()
            .flatMap(text -> Reference.parse(text, call.base(), PractitionerType.NAME).stream())
            .toList();
    if (actors.stream().map(Reference::type).distinct().count() > 1) {
      throw FhirProblems.NOT_SUPPORTED.at(parameter, Messages.get("gateway.fhir.one-value"));
    }
    List<String> ids = actors.stream().map(Reference::id).toList();
    switch (actors.isEmpty() ? PractitionerType.NAME : actors.get(0).type()) {
      case PractitionerType.NAME -> ofDoctors(ids);
      case LocationType.NAME -> atClinics(ids);
      case HealthcareServiceType.NAME -> ofTypes(ids);
      default -> ofDoctors(List.of());
    }
  }

  /** The search's page of the doctors who fit, and pass this test too. */
  ScannedPage doctors(Search search, Predicate<Document> also) {
    Predicate<Document> fits =
        doctorFits.and(also).and(doctor -> typeFits == null || !offersOf(doctor).isEmpty());
    return list(clinicIds != null && clinicIds.size() == 1 ? clinicIds.get(0) : null)
        .map(list -> ScannedPage.of(call.api(), list, search, fits))
        .orElse(ScannedPage.NONE);
  }

  /** All that fit. Where no doctor or clinic is named, a clinic's token means its own. */
  public List<Offer> offers() {
    List<Offer> offers =
        lists()
            .flatMap(list -> allOf(list).stream())
            .flatMap(doctor -> offersOf(doctor).stream())
            .limit(MOST_OFFERS + 1L)
            .toList();
    if (offers.size() > MOST_OFFERS) {
      throw tooMany();
    }
    return offers;
  }

  private Stream<PathAndQuery> lists() {
    Caller caller = call.caller();
    Collection<?> own =
        caller.onlyClinic() == null ? caller.clinics() : Set.of(caller.onlyClinic());
    Collection<?> clinics = clinicIds == null ? own : clinicIds;
    if (doctorIds != null || (clinicIds == null && (own.isEmpty() || caller.runsEverything()))) {
      return list(null).stream();
    }
    if (clinics.size() > Search.MOST_A_PAGE) {
      throw tooMany();
    }
    return clinics.stream().distinct().flatMap(clinic -> list(clinic.toString()).stream());
  }

  private List<Document> allOf(PathAndQuery list) {
    ScannedPage page = ScannedPage.of(call.api(), list, "", MOST_OFFERS, doctorFits);
    if (page.next() != null) {
      throw tooMany();
    }
    return page.items();
  }

  /** The API's list of doctors, narrowed. Nothing, if none can fit. */
  private Optional<PathAndQuery> list(@Nullable String clinic) {
    PathAndQuery all = call.api().collection("doctors");
    if (doctorIds != null) {
      return Documents.ids(doctorIds).map(ids -> all.with("ids", ids));
    }
    if (clinic != null) {
      return call.api().find(PlaceNames.CLINIC, clinic).map(found -> all.with("clinic", clinic));
    }
    return clinicIds != null && clinicIds.isEmpty() ? Optional.empty() : Optional.of(all);
  }

  private List<Offer> offersOf(Document doctor) {
    return Offer.allOf(call, doctor).stream()
        .filter(offer -> typeFits == null || typeFits.test(offer.type()))
        .toList();
  }

  private static boolean holds(List<String> texts, String text) {
    return texts.stream().anyMatch(text::equalsIgnoreCase);
  }

  private static ProblemException tooMany() {
    return FhirProblems.TOO_COSTLY.because(
        Messages.get("gateway.fhir.too-many-offers", MOST_OFFERS));
  }
}
