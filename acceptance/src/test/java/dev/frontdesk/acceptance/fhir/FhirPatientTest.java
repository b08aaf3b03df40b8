package dev.frontdesk.acceptance.fhir;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Service;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FhirPatientTest {

  private static final String HOSPITAL = "https://hospital.example/mrn";

  private static TestClinic clinic;
  private static Fhir staff;

  private final String number = Frontdesk.unique("n");

  @BeforeAll
  static void open() {
    clinic = TestClinic.open(Map.of("country", "GB"), Map.of());
    staff = new Fhir(clinic.staff());
  }

  @Test
  void aPatientIsStoredFromTheNameAndContactsThatAreInUse() {
    JsonNode made =
        Fhir.expect(
            201,
            staff.post(
                "Patient",
                Fhir.json(
                    """
                    {'resourceType': 'Patient', 'gender': 'female', 'birthDate': '1980-03-14',
                     'name': [{'use': 'old', 'family': 'Byron'}, {'family': 'de la Peña', 'given': ['Ana', 'María']}],
                     'telecom': [{'system': 'phone', 'value': '020 7946 0001', 'use': 'old'},
                                 {'system': 'sms', 'value': '07700 900123'},
                                 {'system': 'email', 'value': 'ana@example.org'}],
                     'communication': [{'language': {'coding': [{'code': 'es-MX'}]}}]}
                    """)));
    String id = made.path("id").asText();

    assertThat(made.path("name").path(0))
        .isEqualTo(
            Fhir.json(
                "{'text': 'Ana María de la Peña', 'family': 'de la Peña', 'given': ['Ana',"
                    + " 'María']}"));
    assertThat(made.at("/communication/0/language/coding/0/code").asText()).isEqualTo("es");
    assertThat(
            Stream.of(
                "family=pena&given=maria",
                "birthdate=eq1980-03-14",
                "phone=%2B447700900123",
                "email=ANA@example.org"))
        .allSatisfy(query -> assertThat(staff.ids("Patient?" + query)).containsExactly(id));
    assertThat(
            Stream.of(
                "family=Ana", "name=aria", "family:exact=de%20la%20Pena", "email=na@example.org"))
        .allSatisfy(query -> assertThat(staff.ids("Patient?" + query)).isEmpty());
  }

  @Test
  void anIdentifierIsKnownOnlyInItsOwnSystem() {
    String id = Fhir.expect(201, staff.post("Patient", numbered())).path("id").asText();

    assertThat(Stream.of("", HOSPITAL + "|", "urn:frontdesk:clinic:" + clinic.id() + "|"))
        .allSatisfy(
            system ->
                assertThat(staff.ids("Patient?identifier=" + system + number)).containsExactly(id));
    assertThat(staff.ids("Patient?identifier=https://other.example|" + number)).isEmpty();
    assertThat(staff.ids("Patient?identifier=" + number.substring(0, 6))).isEmpty();
    assertThat(Fhir.refusal(staff.post("Patient", numbered())))
        .isEqualTo("409 duplicate already-exists");

    stored(id).submit("update", Map.of("reference", number + "x"));
    assertThat(staff.read("Patient/" + id).toString()).doesNotContain(HOSPITAL);
    assertThat(Fhir.expect(201, staff.post("Patient", numbered())).path("id").asText())
        .isNotEqualTo(id);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void conditionalCreatesThatArriveAtOnceMakeOnePatient(boolean byIdentifier) {
    ObjectNode patient = byIdentifier ? numbered() : numbered().without("identifier");
    String condition = byIdentifier ? "identifier=" + HOSPITAL + "|" + number : "family=" + number;
    Supplier<RawRequest> create =
        () -> staff.writing("POST", "Patient", patient).header("If-None-Exist", condition);

    List<RawAnswer> answers = RawRequest.atOnce(Stream.generate(create).limit(8).toList());

    List<String> ids = staff.ids("Patient?family=" + number);
    assertThat(ids).hasSize(1);
    assertThat(answers)
        .allSatisfy(
            answer -> assertThat(answer.json().path("id").asText()).as(answer.body()).isIn(ids));
    assertThat(Fhir.valid(create.get().send()).status()).isEqualTo(200);
  }

  @Test
  void aConditionThatIsUnclearCreatesNothing() {
    clinic.patient(Map.of("name", "One " + number));
    clinic.patient(Map.of("name", "Two " + number));
    Function<String, String> refusal =
        condition ->
            Fhir.refusal(
                Fhir.valid(
                    staff
                        .writing("POST", "Patient", numbered())
                        .header("If-None-Exist", condition)
                        .send()));

    assertThat(refusal.apply("Patient?family=" + number))
        .isEqualTo("412 multiple-matches multiple-matches");
    assertThat(refusal.apply("gender=male")).startsWith("400 not-supported");
    assertThat(refusal.apply("_count=1")).startsWith("400 invalid");
    assertThat(staff.ids("Patient?family=" + number)).hasSize(2);
  }

  @Test
  void anIdentifierFollowsAMergeAndEndsWithAnErasure() {
    String duplicate = Fhir.expect(201, staff.post("Patient", numbered())).path("id").asText();
    Resource kept = clinic.patient(Map.of("reference", ""));
    String search = "Patient?identifier=" + HOSPITAL + "|" + number;

    kept.submit("merge", Map.of("duplicate", duplicate));
    assertThat(staff.ids(search)).containsExactly(kept.id());
    assertThat(staff.read("Patient/" + duplicate).at("/link/0/other/reference").asText())
        .isEqualTo("Patient/" + kept.id());

    Resource last = clinic.patient().submit("merge", Map.of("duplicate", kept.id()));
    assertThat(staff.ids(search)).containsExactly(last.id());

    clinic.admin().get(last.url()).submit("erase");
    assertThat(staff.ids(search)).isEmpty();
    assertThat(staff.read("Patient/" + last.id()).has("name")).isFalse();
    assertThat(
            Frontdesk.count(
                Service.BOOKING,
                "select count(*) from patient where reference_system is not null and id::text in"
                    + " (?, ?, ?)",
                duplicate,
                kept.id(),
                last.id()))
        .isZero();
  }

  @Test
  void aPatientsTokenAddsDependantsAndSeesOnlyThose() {
    clinic.patient();
    Fhir person = new Fhir(TestAccount.register().client());
    ObjectNode child = numbered();
    child.putObject("managingOrganization").put("reference", "Organization/" + clinic.id());

    assertThat(Fhir.refusal(person.post("Patient", child))).startsWith("403");
    JsonNode made = Fhir.expect(201, person.post("Patient", child.without("identifier")));
    assertThat(person.ids("Patient")).containsExactly(made.path("id").asText());
  }

  private ObjectNode numbered() {
    return Fhir.json(
        "{'resourceType': 'Patient', 'name': [{'family': '%s'}], 'identifier': [{'system': '%s',"
            + " 'value': '%s'}]}",
        number, HOSPITAL, number);
  }

  private static Resource stored(String id) {
    return clinic
        .staff()
        .home()
        .follow("patients")
        .submit("search", Map.of("ids", id))
        .items()
        .findFirst()
        .orElseThrow();
  }
}
