package dev.frontdesk.acceptance.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.Refusals;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.launcher.Service;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What is entered in scheduling's forms is what booking offers. */
class RotaTest {
  private final TestClinic clinic =
      TestClinic.open(Map.of("timeZone", "Asia/Kathmandu"), Map.of("minutes", 60));
  private final Resource doctor = clinic.doctor("09:00", "12:00", Map.of("slotMinutes", 60));

  @Test
  void aOneOffShiftAddsItsHoursAndTakesThemAwayAgain() {
    Resource evening =
        schedule()
            .submit(
                "add-shift",
                Map.of(
                    "days",
                    "WED",
                    "start",
                    "22:00",
                    "end",
                    "01:00",
                    "firstDate",
                    clinic.day(),
                    "lastDate",
                    clinic.day()));
    expectFree("09:00", "10:00", "11:00", "22:00", "23:00");

    evening.submit("update", Map.of("start", "23:00")).submit("remove");

    expectFree("09:00", "10:00", "11:00");
  }

  @Test
  void aShiftThatCanNeverHappenIsRefused() {
    assertThat(
            Refusals.of(
                    () ->
                        schedule()
                            .submit(
                                "add-shift",
                                Map.of(
                                    "days",
                                    "mon",
                                    "start",
                                    "09:00",
                                    "end",
                                    "10:00",
                                    "firstDate",
                                    clinic.day(),
                                    "lastDate",
                                    clinic.day())))
                .problem()
                .errors())
        .extracting(FieldError::field)
        .containsExactly("days");
    assertThat(
            Refusals.of(
                    () ->
                        schedule()
                            .submit(
                                "add-shift",
                                Map.of(
                                    "days",
                                    "mon",
                                    "start",
                                    "09:00",
                                    "end",
                                    "10:00",
                                    "everyWeeks",
                                    2)))
                .problem()
                .errors())
        .extracting(FieldError::field)
        .containsExactly("firstDate");
  }

  @Test
  void timeOffStrandsAVisitAndOnlyStaffReadItsNote() {
    Resource visit = clinic.book(clinic.patient(), doctor, clinic.at("10:00"));

    Resource away =
        schedule()
            .submit(
                "add-time-off",
                Map.of(
                    "start",
                    clinic.day() + "T10:30",
                    "end",
                    clinic.day() + "T11:30",
                    "note",
                    "At the dentist"));

    expectFree("09:00");
    assertThat(affected()).containsExactly(visit.id());
    assertThat(away.text("note")).isEqualTo("At the dentist");
    assertThat(RawRequest.to(schedule().url()).send().body())
        .contains("10:30:00+05:45")
        .doesNotContain("dentist");

    away.submit("remove");
    expectFree("09:00", "11:00");
    assertThat(affected()).isEmpty();
  }

  @Test
  void aClosureTakesWholeDaysFromEveryDoctor() {
    Resource closure =
        clinic
            .resource()
            .submit(
                "add-time-off", Map.of("start", clinic.day().minusDays(1), "end", clinic.day()));
    expectFree();

    closure.submit("remove");

    expectFree("09:00", "10:00", "11:00");
  }

  @Test
  void aNewZoneKeepsTheClockTimesOfHoursVisitsAndTimeOff() {
    Resource visit = clinic.book(clinic.patient(), doctor, clinic.at("09:00"));
    Resource away = awayAtEleven();

    clinic.resource().submit("update", Map.of("timeZone", "Asia/Dubai"));

    TestClinic.eventually(
        () -> assertThat(visit.reload().text("start")).isEqualTo(clinic.day() + "T09:00:00+04:00"));
    assertThat(away.reload().text("start")).isEqualTo(clinic.day() + "T11:00:00+04:00");
    expectFree("10:00");
    assertThat(affected()).isEmpty();
  }

  /**
   * The clinic is given rules that this JDK does not have: first as if from a newer one, then from
   * an older.
   */
  @Test
  void onlyNewerZoneDataChangesTheRulesAndVisitsKeepTheirClockTimes() {
    Resource visit = clinic.book(clinic.patient(), doctor, clinic.at("09:00"));
    storeRules("Asia/Kathmandu +05:00", "9999z");
    clinic.resource().reload().submit("update", Map.of("address", "1 High Street"));
    TestClinic.eventually(
        () -> assertThat(visit.reload().text("start")).isEqualTo(clinic.day() + "T09:45:00+05:45"));
    expectFree("10:45", "11:45");

    storeRules("Asia/Kathmandu +05:00", "1999a");

    TestClinic.eventually(
        () -> assertThat(visit.reload().text("start")).isEqualTo(clinic.day() + "T09:00:00+05:45"));
    expectFree("10:00", "11:00");
    assertThat(affected()).isEmpty();
  }

  @Test
  void aDoctorWhoIsDeactivatedHasNoTimesUntilActivated() {
    Resource inactive = doctor.submit("deactivate");
    expectFree();

    inactive.submit("activate");

    expectFree("09:00", "10:00", "11:00");
  }

  @Test
  void hoursThatWerePublishedADayAgoArePublishedAgainWithNoChange() {
    UUID id = UUID.fromString(doctor.id());
    String version = "select position from doctor where id = ?";
    long before = Frontdesk.count(Service.BOOKING, version, id);

    Frontdesk.count(
        Service.SCHEDULING,
        "update change set marked_at = marked_at - interval '1 day' where subject_id = ? returning"
            + " position",
        id);

    TestClinic.eventually(
        () -> assertThat(Frontdesk.count(Service.BOOKING, version, id)).isNotEqualTo(before));
  }

  private Resource awayAtEleven() {
    return schedule()
        .submit(
            "add-time-off",
            Map.of("start", clinic.day() + "T11:00", "end", clinic.day() + "T12:00"));
  }

  private void storeRules(String rules, String zoneData) {
    Frontdesk.count(
        Service.SCHEDULING,
        "update clinic set wall_clock = ?, zone_data = ? where id = ? returning 1",
        rules,
        zoneData,
        UUID.fromString(clinic.id()));
  }

  private Resource schedule() {
    return doctor.follow("schedule");
  }

  private List<String> affected() {
    return schedule().follow("affected-bookings").items().map(Resource::id).toList();
  }

  private void expectFree(String... times) {
    TestClinic.eventually(() -> assertThat(clinic.freeTimes(doctor)).containsExactly(times));
  }
}
