package dev.frontdesk.acceptance.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import java.time.OffsetDateTime;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The reception's day, and the hours that it is drawn from. */
class DayTest {
  private final TestClinic clinic = TestClinic.open();

  @Test
  void aDatesHoursIncludeTheNightBeforeAndHideNotesFromThePublic() {
    Resource doctor = clinic.doctor("22:00", "06:00");
    doctor
        .follow("schedule")
        .submit(
            "add-time-off",
            Map.of(
                "start",
                clinic.at("01:00").toString(),
                "end",
                clinic.at("02:00").toString(),
                "note",
                "Dentist"));

    Resource hours = doctor.follow("hours", Map.of("date", clinic.day()));

    assertThat(hours.json().path("periods").findValuesAsText("start"))
        .map(OffsetDateTime::parse)
        .containsExactly(clinic.at("22:00").minusDays(1), clinic.at("22:00"));
    assertThat(hours.json().path("timeOff").findValuesAsText("note")).containsExactly("Dentist");
    assertThat(Frontdesk.anonymous().get(hours.url()).json().toString())
        .contains("T01:00")
        .doesNotContain("Dentist");
  }

  @Test
  void aVisitThatTimeOffStrandsIsInSightOnEveryDay() {
    Resource doctor = clinic.doctor("09:00", "12:00");
    Resource booking =
        clinic.book(clinic.patient(Map.of("name", "Stella Stranded")), doctor, clinic.at("10:00"));
    doctor
        .follow("schedule")
        .submit("add-time-off", Map.of("start", clinic.day(), "end", clinic.day()));
    TestClinic.eventually(
        () -> assertThat(booking.reload().text("needsAttention")).isEqualTo("true"));

    RawAnswer today = Tab.signedIn(clinic.account("staff")).open(Frontdesk.url().resolve("/"));

    assertThat(today.body())
        .containsSubsequence("<h1>Today, ", "Outside the doctor’s hours", "10:00 Stella Stranded");
  }
}
