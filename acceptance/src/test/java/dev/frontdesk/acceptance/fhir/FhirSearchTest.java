package dev.frontdesk.acceptance.fhir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FhirSearchTest {

  private static TestClinic clinic;
  private static Resource ann;
  private static Resource bea;
  private static Resource longVisit;
  private static Resource patient;
  private static Fhir staff;
  private static Fhir anyone;

  /** At 00:30, 09:00 and 23:00 on the clinic's day, which is ten hours ahead of UTC. */
  private static List<String> visits;

  @BeforeAll
  static void open() {
    clinic =
        TestClinic.open(
            Map.of(
                "timeZone", "Australia/Brisbane",
                "address", "1 Quay St\nBrisbane",
                "phone", "07 5550 1234",
                "country", "AU"),
            Map.of("name", "Short"));
    longVisit =
        clinic.addVisitType(Map.of("name", "Long, with tests", "minutes", 60, "capacity", 3));
    ann =
        clinic.doctor(
            "00:00",
            "23:45",
            Map.of("name", "Ann Marie Müller", "specialty", "Dermatology", "reference", "ann"));
    bea = clinic.doctor("10:00", "11:00", Map.of("visitTypes", List.of(clinic.visitType().id())));
    patient = clinic.patient();
    visits =
        Stream.of("00:30", "09:00", "23:00")
            .map(time -> clinic.book(patient, ann, clinic.at(time)).id())
            .toList();
    staff = new Fhir(clinic.staff());
    anyone = new Fhir(Frontdesk.anonymous());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "date=DAY;0 1 2",
        "date=geDAY&date=leDAY;0 1 2",
        "date=gtDAY;",
        "date=ltDAY;",
        "date=DAYT09:00;1",
        "date=gtDAYT09:00:00;2",
        "date=leDAYT09:00:00+10:00;0 1",
        "date=ltDAYT09:00:00%2B10:00;0",
        "date=geDAYT00:00:00.000Z;2",
        "date=ge0001&date=le9999-12-31;0 1 2",
        "status=booked,noshow&_sort=date&_count=1;0 1 2",
        "status=pending;",
        "status=waitlist;",
        "service-type=short&_count=2;0 1 2",
        "service-type=other;",
        "practitioner=ann;",
        "patient=Patient/00000000-0000-0000-0000-000000000000;",
        "patient.identifier=nobody;",
        "_id=nonsense;"
      })
  void appointmentsAreFilteredInTheClinicsOwnTime(String query, String expected) {
    assertThat(staff.ids("Appointment?" + query.replace("DAY", clinic.day().toString())))
        .containsExactlyElementsOf(
            Stream.ofNullable(expected)
                .flatMap(all -> Stream.of(all.split(" ", -1)))
                .map(index -> visits.get(Integer.parseInt(index)))
                .toList());
  }

  @Test
  void appointmentsAreFoundByTheirPeopleWhoComeAlongOnce() {
    String form =
        "patient.identifier=%s&actor=Practitioner/%s&_include=Appointment:actor"
            .formatted(patient.text("reference"), ann.id());
    JsonNode bundle =
        Fhir.expect(
            200,
            Fhir.valid(
                staff
                    .to("Appointment/_search?_count=2")
                    .body("POST", "application/x-www-form-urlencoded", form.getBytes(UTF_8))
                    .send()));

    assertThat(Fhir.resources(bundle))
        .map(resource -> resource.path("id").asText())
        .containsExactly(visits.get(0), visits.get(1), patient.id(), ann.id(), clinic.id());
    assertThat(bundle.has("total")).isFalse();
    assertThat(staff.ids(Fhir.link(bundle, "next").orElseThrow())).startsWith(visits.get(2));
    assertThat(staff.ids("Appointment?practitioner:Practitioner=" + bea.id())).isEmpty();
    assertThat(
            staff.ids("Appointment?practitioner=" + bea.id() + "&actor=Practitioner/" + ann.id()))
        .isEmpty();
  }

  @Test
  void slotsOfSeveralDoctorsAndTypesArePagedInOrderWithNoGapOrRepeat() {
    String search =
        "Slot?schedule.actor=Location/%s&status=free&start=ge%sT10:00&start=lt%<sT11:00"
            .formatted(clinic.id(), clinic.day());
    List<JsonNode> whole = anyone.all(search);

    // Ann has four starts for each of two types, and Bea three for one.
    assertThat(whole).hasSize(11).map(slot -> slot.path("start").asText()).isSorted();
    assertThat(whole.get(0).path("start").asText()).isEqualTo(clinic.day() + "T10:00:00+10:00");
    assertThat(anyone.all(search + "&_count=2")).isEqualTo(whole);
    assertThat(anyone.all(search + "&specialty=dermatology")).hasSize(8);
    assertThat(anyone.all(search + "&service-type=" + longVisit.id()))
        .hasSize(4)
        .allMatch(slot -> slot.path("comment").asText().equals("Seats left: 3"));
    assertThat(staff.all(search.replaceFirst("schedule.actor=[^&]*&", ""))).isEqualTo(whole);
    assertThat(anyone.read("Slot/" + whole.get(0).path("id").asText())).isEqualTo(whole.get(0));
  }

  @Test
  void aSlotSearchWithoutAnEndCovers31DaysAndSaysSo() {
    String search = "Slot?schedule=Schedule/" + bea.id() + "&_count=100&start=ge" + clinic.day();
    JsonNode bundle = anyone.read(search);

    assertThat(bundle.path("total").asInt()).isEqualTo(31 * 3);
    assertThat(Fhir.link(bundle, "self").orElseThrow()).contains("le" + clinic.day().plusDays(30));
  }

  @Test
  void theClinicItsDoctorsAndItsVisitTypesKeepTheirIds() {
    String here = "Location/" + clinic.id();
    String doctors = "Practitioner?_id=" + ann.id() + "," + bea.id();

    assertThat(anyone.read(here).at("/address/text").asText()).isEqualTo("1 Quay St\nBrisbane");
    assertThat(anyone.ids("Location?name=" + clinic.resource().text("name")))
        .containsExactly(clinic.id());
    assertThat(anyone.ids(doctors + "&_count=1")).containsExactly(ann.id(), bea.id());
    assertThat(anyone.ids(doctors + "&family=muller&given=mar")).containsExactly(ann.id());
    assertThat(anyone.ids(doctors + "&name=uller")).isEmpty();
    assertThat(anyone.ids(doctors + "&identifier=ANN")).containsExactly(ann.id());
    assertThat(anyone.ids(doctors + "&identifier=urn:other|ann")).isEmpty();
    assertThat(anyone.ids("Schedule?actor=" + here)).containsExactly(ann.id(), bea.id());
    assertThat(anyone.ids("Schedule?actor=HealthcareService/" + longVisit.id()))
        .containsExactly(ann.id());
    assertThat(anyone.ids("HealthcareService?_count=1&location=" + here))
        .containsExactly(clinic.visitType().id(), longVisit.id());
    assertThat(
            anyone.ids(
                "HealthcareService?location=" + here + "&service-type=Long%5C,%20with%20tests"))
        .containsExactly(longVisit.id());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Appointment?patinet=1;not-supported;patinet",
        "Appointment?patient:missing=true;not-supported;patient:missing",
        "Appointment?patient.name=Doe;not-supported;patient.name",
        "Appointment?patient=;invalid;patient",
        "Appointment?patient=a,b;not-supported;patient",
        "Appointment?status=done;not-supported;status",
        "Appointment?date=ne2027-01-05;not-supported;date",
        "Appointment?date=2027-02-30;invalid;date",
        "Appointment?date=ge2027&date=ge2028;not-supported;date",
        "Appointment?_sort=-date;not-supported;_sort",
        "Appointment?_include=Appointment:slot;not-supported;_include",
        "Appointment?_count=0;invalid;_count",
        "Appointment?_cursor=x;invalid;_cursor",
        "Slot?status=busy;not-supported;status",
        "Slot?_cursor=x;invalid;_cursor",
        "Patient?gender=female;not-supported;gender",
        "Patient?birthdate=ge1980-01-01;not-supported;birthdate",
        "Patient?identifier=urn:x|;invalid;identifier",
        "metadata?_type=Patient;not-supported;_type"
      })
  void aParameterThatCannotBeHonouredIsRefusedByName(String search, String code, String name) {
    JsonNode issue = Fhir.expect(400, staff.get(search)).path("issue").path(0);

    assertThat(issue.path("code").asText()).isEqualTo(code);
    assertThat(issue.path("diagnostics").asText()).startsWith(name + ": ");
  }

  @Test
  void everyParameterInTheMetadataIsTaken() {
    Map<String, String> samples =
        Map.of("date", "2027-01-05", "reference", "Practitioner/x", "string", "x", "token", "x");
    for (JsonNode type : anyone.read("metadata").at("/rest/0/resource")) {
      String name = type.path("type").asText();
      for (JsonNode parameter : type.path("searchParam")) {
        String value =
            switch (parameter.path("name").asText()) {
              case "active" -> "true";
              case "status" -> name.equals("Slot") ? "free" : "booked";
              case "_sort" -> name.equals("Slot") ? "start" : "date";
              default -> samples.get(parameter.path("type").asText());
            };
        String search = name + "?_count=1&" + parameter.path("name").asText() + "=" + value;
        assertThat(staff.get(search).status()).as(search).isEqualTo(200);
      }
    }
  }
}
