package dev.frontdesk.acceptance.fhir;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** IHE Scheduling's operations. */
class FhirOperationsTest {

  private static TestClinic clinic;
  private static Fhir staff;

  private final Resource doctor =
      clinic.doctor("09:00", "17:00", Map.of("specialty", "Cardiology"));
  private final Resource patient = clinic.patient();

  @BeforeAll
  static void open() {
    clinic = TestClinic.open();
    staff = new Fhir(clinic.staff());
  }

  @Test
  void aProposalCarriesItsPatientThroughHoldBookMoveAndCancel() {
    JsonNode proposal =
        find(staff, reference("patient-reference", "Patient", patient.json())).get(0);
    assertThat(proposal.path("status").asText()).isEqualTo("proposed");
    assertThat(proposal.path("requestedPeriod")).hasSize(1);
    assertThat(staff.read("Appointment/" + proposal.path("id").asText())).isEqualTo(proposal);

    JsonNode someoneElse = reference("patient-reference", "Patient", clinic.patient().json());
    assertThat(run(staff, "book", whole(proposal), someoneElse).status()).isEqualTo(422);

    ObjectNode held = only(run(staff, "hold", named(proposal)));
    assertThat(held.path("status").asText()).isEqualTo("pending");
    assertThat(held.toString()).contains(patient.id());
    assertThat(only(run(staff, "hold", named(proposal)))).isEqualTo(held);

    ObjectNode booked = only(run(staff, "book", whole(held.put("comment", "Chest pain"))));
    assertThat(booked.path("status").asText()).isEqualTo("booked");
    assertThat(booked.at("/reasonCode/0/text").asText()).isEqualTo("Chest pain");
    assertThat(only(run(staff, "book", named(held)))).isEqualTo(booked);

    booked
        .put("start", Fhir.instant(clinic.at("15:00")))
        .put("end", Fhir.instant(clinic.at("15:30")));
    ObjectNode moved = only(run(staff, "book", whole(booked)));
    assertThat(moved.path("start")).isEqualTo(booked.path("start"));
    assertThat(
            only(run(staff, "book", whole(moved.put("status", "cancelled"))))
                .path("status")
                .asText())
        .isEqualTo("cancelled");
  }

  @Test
  void withoutAPatientItIsForTheTokensOwnAndStaffMustNameOne() {
    Fhir person = new Fhir(TestAccount.register().client());
    List<JsonNode> proposals = find(new Fhir(Frontdesk.anonymous()));

    JsonNode held = only(run(person, "hold", named(proposals.get(0))));
    // The proposal's id still stands for the hold that was made from it.
    assertThat(only(run(person, "book", named(proposals.get(0)))).path("id"))
        .isEqualTo(held.path("id"));
    assertThat(Fhir.refusal(run(staff, "book", named(proposals.get(2))))).startsWith("422");
    JsonNode booked =
        only(
            run(
                staff,
                "book",
                Fhir.json(
                    "{'name': 'appt-id', 'valueUri': '%s'}", proposals.get(2).path("id").asText()),
                Fhir.json("{'name': 'patient-id', 'valueUri': '%s'}", patient.id())));
    assertThat(booked.toString()).contains(patient.id());
  }

  @Test
  void aTimeThatHasGoneIsNotFoundForAHoldAndAConflictForABooking() {
    JsonNode proposal =
        find(staff, reference("patient-reference", "Patient", patient.json())).get(0);
    clinic.book(clinic.patient(), doctor, clinic.at("09:00"));

    RawAnswer hold = run(staff, "hold", named(proposal));
    assertThat(Fhir.refusal(hold)).isEqualTo("409 not-found not-holdable");
    assertThat(hold.json().at("/issue/0/severity").asText()).isEqualTo("fatal");
    assertThat(Fhir.refusal(run(staff, "book", whole(proposal))))
        .isEqualTo("409 conflict slot-taken");
    assertThat(Fhir.refusal(run(staff, "hold", named(Fhir.json("{'id': 'made-up'}")))))
        .isEqualTo("404 not-found not-found");
  }

  @Test
  void findFiltersPagesAndRefusesWhatItDoesNotKnow() {
    String specialty =
        "{'name': 'specialty', 'valueCodeableConcept': {'coding': [{'system': 'urn:x', 'code': '1',"
            + " 'display': '%s'}]}}";
    JsonNode page =
        Fhir.expect(200, finding(staff, Fhir.json("{'name': '_count', 'valueInteger': 3}")));

    assertThat(staff.all(Fhir.link(page, "next").orElseThrow()))
        .isEqualTo(find(staff).subList(3, 4));
    assertThat(find(staff, Fhir.json(specialty, "cardiology"))).hasSize(4);
    assertThat(find(staff, Fhir.json(specialty, "Dentistry"))).isEmpty();
    assertThat(find(staff, reference("visit-type", "HealthcareService", clinic.visitType().json())))
        .hasSize(4);
    assertThat(Fhir.refusal(finding(staff, Fhir.json("{'name': 'gender', 'valueCode': 'female'}"))))
        .isEqualTo("400 not-supported not-supported");
  }

  /** The doctor's proposals from 09:00 to 10:00. */
  private RawAnswer finding(Fhir caller, JsonNode... more) {
    String bound = "{'name': '%s', 'valueDateTime': '%s'}";
    return run(
        caller,
        "find",
        Stream.concat(
                Stream.of(
                    Fhir.json(bound, "start", Fhir.instant(clinic.at("09:00"))),
                    Fhir.json(bound, "end", Fhir.instant(clinic.at("10:00"))),
                    reference("practitioner", "Practitioner", doctor.json())),
                Stream.of(more))
            .toArray(JsonNode[]::new));
  }

  private List<JsonNode> find(Fhir caller, JsonNode... more) {
    return Fhir.resources(Fhir.expect(200, finding(caller, more)));
  }

  private static RawAnswer run(Fhir caller, String operation, JsonNode... parameters) {
    ObjectNode input = Fhir.json("{'resourceType': 'Parameters'}");
    input.putArray("parameter").addAll(List.of(parameters));
    return caller.post("Appointment/$" + operation, input);
  }

  private static ObjectNode only(RawAnswer answer) {
    List<JsonNode> resources = Fhir.resources(Fhir.expect(200, answer));
    assertThat(resources).hasSize(1);
    return (ObjectNode) resources.get(0);
  }

  private static JsonNode reference(String name, String type, JsonNode target) {
    return Fhir.json(
        "{'name': '%s', 'valueReference': {'reference': '%s/%s'}}",
        name, type, target.path("id").asText());
  }

  private static JsonNode named(JsonNode appointment) {
    return reference("appointment-reference", "Appointment", appointment);
  }

  private static JsonNode whole(JsonNode appointment) {
    return Fhir.json("{'name': 'appointment-resource'}").set("resource", appointment);
  }
}
