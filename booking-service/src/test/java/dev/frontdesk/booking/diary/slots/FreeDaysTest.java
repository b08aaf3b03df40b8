package dev.frontdesk.booking.diary.slots;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.World;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FreeDaysTest {
  @Inject World world;

  @Test
  void eachDateOfTheClinicCountsItsFreeStarts() {
    TestClinic clinic = world.clinic();
    TestDoctor doctor =
        clinic
            .doctor("09:00", "10:00")
            .works("09:00", "10:00", "2027-01-12T23:30", "2027-01-13T00:45");
    doctor.booked("09:00");

    JsonNode days =
        clinic
            .staff
            .get(days(doctor) + "?from=2027-01-10&to=2027-01-14")
            .expect(200)
            .json()
            .path("days");

    assertThat(days.findValuesAsText("date"))
        .containsExactly("2027-01-10", "2027-01-11", "2027-01-12", "2027-01-13", "2027-01-14");
    assertThat(days.findValuesAsText("free")).containsExactly("0", "1", "2", "2", "0");
  }

  @Test
  void aRangeIsForwardAndAtMostTwoMonths() {
    TestClinic clinic = world.clinic();
    String days = days(clinic.doctor("09:00", "10:00"));

    assertThat(clinic.staff.get(days).json().path("days")).hasSize(31);
    clinic.staff.get(days + "?to=2027-03-13").expect(200);
    clinic.staff.get(days + "?to=2027-03-14").expectProblem(400, "invalid-query");
    clinic.staff.get(days + "?to=2027-01-10").expectProblem(400, "invalid-query");
  }

  private static String days(TestDoctor doctor) {
    String link = doctor.slots("limit=1").document().link("days").orElseThrow().href();
    assertThat(link).endsWith("{?from,to}");
    return link.replace("{?from,to}", "");
  }
}
