package dev.frontdesk.gateway.fhir.appointments;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.fhir.calls.Documents;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.clinics.LocationType;
import dev.frontdesk.gateway.fhir.clinics.PractitionerType;
import dev.frontdesk.gateway.fhir.patients.PatientType;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.gateway.fhir.protocol.SearchParameter;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.kit.directory.PlaceNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Fetches the actors of a page of Appointments, with the caller's own rights. */
final class AppointmentIncludes {

  static final SearchParameter PARAMETER =
      SearchParameter.token(
          Search.INCLUDE,
          "The actors to send along.",
          "Appointment:patient",
          "Appointment:patient:Patient",
          "Appointment:practitioner",
          "Appointment:practitioner:Practitioner",
          "Appointment:location",
          "Appointment:location:Location",
          "Appointment:actor",
          "Appointment:actor:Patient",
          "Appointment:actor:Practitioner",
          "Appointment:actor:Location");

  private AppointmentIncludes() {}

  static List<ObjectNode> of(FhirCall call, Search search, List<Document> bookings) {
    Set<String> wanted =
        search.all(Search.INCLUDE).stream()
            .flatMap(List::stream)
            .map(value -> value.substring(value.lastIndexOf(':') + 1).toLowerCase(Locale.ROOT))
            .collect(toSet());
    Predicate<String> wants = type -> wanted.contains(type) || wanted.contains("actor");
    List<ObjectNode> included = new ArrayList<>();
    if (wants.test("patient")) {
      people(call, "patients", PlaceNames.PATIENT, ids(bookings, "patient"))
          .map(PatientType::of)
          .forEach(included::add);
    }
    if (wants.test("practitioner")) {
      people(call, "doctors", PlaceNames.DOCTOR, ids(bookings, "doctor"))
          .map(PractitionerType::of)
          .forEach(included::add);
    }
    if (wants.test("location")) {
      for (String clinic : ids(bookings, "clinic")) {
        included.add(LocationType.of(call.api().require(PlaceNames.CLINIC, clinic)));
      }
    }
    return included;
  }

  private static List<String> ids(List<Document> bookings, String relation) {
    return bookings.stream().map(each -> Documents.linkedId(each, relation)).distinct().toList();
  }

  /** A list leaves out erased patients and doctors who have left, so those are read one by one. */
  private static Stream<Document> people(
      FhirCall call, String collection, String place, List<String> ids) {
    Map<String, Document> listed = new HashMap<>();
    Documents.ids(ids)
        .map(all -> call.api().items(call.api().collection(collection).with("ids", all)))
        .orElse(List.of())
        .forEach(person -> listed.put(Documents.id(person), person));
    return ids.stream()
        .flatMap(
            id ->
                Optional.ofNullable(listed.get(id)).or(() -> call.api().find(place, id)).stream());
  }
}
