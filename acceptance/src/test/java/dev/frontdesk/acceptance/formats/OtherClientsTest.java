package dev.frontdesk.acceptance.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.NodeTests;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import java.time.OffsetDateTime;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.hateoas.MediaTypes;
import org.springframework.hateoas.client.Hop;
import org.springframework.hateoas.client.Traverson;
import org.springframework.http.HttpHeaders;

/** Clients that others wrote, unmodified. Each is given the root's URL and a token. */
class OtherClientsTest {
  private final TestClinic clinic = TestClinic.open();
  private final Resource doctor = clinic.doctor("09:00", "12:00");

  @Test
  void springsTraversonNavigates() {
    clinic.book(clinic.patient(), doctor, clinic.at("09:00"));
    HttpHeaders headers = new HttpHeaders();
    headers.setBearerAuth(clinic.staff().accessToken().orElseThrow());
    Traverson traverson = new Traverson(Frontdesk.url(), MediaTypes.HAL_JSON);

    String name =
        traverson.follow("bookings", "item", "doctor").withHeaders(headers).toObject("$.name");
    String start =
        traverson
            .follow("bookings", "item", "doctor")
            .follow(Hop.rel("slots").withParameter("from", clinic.day()).withParameter("limit", 1))
            .withHeaders(headers)
            .toObject("$.slots[0].start");

    assertThat(name).isEqualTo(doctor.text("name"));
    assertThat(OffsetDateTime.parse(start)).isEqualTo(clinic.at("09:30"));
  }

  @Tag("interop")
  @ParameterizedTest
  @ValueSource(strings = {"ketting", "traverson", "kitsu"})
  void aJavaScriptClientSucceeds(String client) throws Exception {
    clinic.ask(
        doctor,
        Map.of("key", "smoker", "prompt", "Do you smoke?", "kind", "yes-no", "expected", true));
    clinic.ask(
        doctor, Map.of("key", "since", "prompt", "Since when?", "kind", "date", "expected", true));
    Resource patient = clinic.patient();
    clinic.book(patient, doctor, clinic.at("09:00"));
    clinic.book(patient, doctor, clinic.at("10:00"));

    NodeTests.run(
        client + ".test.js",
        Map.of(
            "TOKEN",
            clinic.staff().accessToken().orElseThrow(),
            "PATIENT",
            patient.text("reference"),
            "PATIENT_NAME",
            patient.text("name"),
            "DOCTOR_NAME",
            doctor.text("name"),
            "DAY",
            clinic.day().toString()));
  }

  @Tag("interop")
  @Test
  void theDescriptionIsValidAndBothExplorersWorkWithNoOtherHost() throws Exception {
    NodeTests.run("service-doc.test.js", Map.of());
  }
}
