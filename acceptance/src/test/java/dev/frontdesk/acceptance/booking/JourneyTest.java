package dev.frontdesk.acceptance.booking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.PresetDriver;
import dev.frontdesk.client.Resource;
import java.time.OffsetDateTime;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The main job, from an empty clinic to a booking, by links and forms alone. */
class JourneyTest {
  @Test
  void aNewClinicTakesABookingAndItsCancelledTimeIsBookedAgain() {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "17:00");
    Resource patient = clinic.patient();
    Map<String, String> answers = clinic.answers(patient, doctor, clinic.at("15:00"));

    Resource first =
        clinic.staff().home().follow("start-booking").converse(PresetDriver.of(answers));
    assertThat(first.status()).isEqualTo(201);
    assertThat(first.text("status")).isEqualTo("booked");
    assertThat(OffsetDateTime.parse(first.text("start"))).isEqualTo(clinic.at("15:00"));
    assertThat(OffsetDateTime.parse(first.text("end"))).isEqualTo(clinic.at("15:30"));
    assertThat(first.follow("doctor").id()).isEqualTo(doctor.id());
    assertThat(first.follow("patient").id()).isEqualTo(patient.id());
    assertThat(clinic.freeTimes(doctor))
        .contains("14:30", "15:30")
        .doesNotContain("14:45", "15:00", "15:15");

    Resource cancelled = first.submit("cancel");
    assertThat(cancelled.text("status")).isEqualTo("cancelled");
    assertThat(cancelled.hasForm("cancel")).isFalse();
    assertThat(first.submit("cancel").status()).isEqualTo(200);
    assertThat(clinic.freeTimes(doctor)).contains("15:00");

    Resource second =
        clinic.staff().home().follow("start-booking").converse(PresetDriver.of(answers));
    assertThat(second.status()).isEqualTo(201);
    assertThat(second.id()).isNotEqualTo(first.id());
    assertThat(second.text("start")).isEqualTo(first.text("start"));
  }

  @Test
  void aNewAccountBooksForItself() {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "12:00");
    FrontdeskClient person = TestAccount.register().client();

    Resource booking =
        person.get(doctor.url()).follow("start-booking").converse(PresetDriver.orFirst(Map.of()));

    assertThat(booking.text("doctorName")).isEqualTo(doctor.text("name"));
    assertThat(person.home().follow("bookings").items().map(Resource::id))
        .containsExactly(booking.id());
  }
}
