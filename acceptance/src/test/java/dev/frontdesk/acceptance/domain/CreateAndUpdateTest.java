package dev.frontdesk.acceptance.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.Refusals;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.launcher.Service;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Scheduling refuses in an update what it refuses in a new resource, and names the same field. */
class CreateAndUpdateTest {
  private final TestClinic clinic = TestClinic.open();

  @Test
  void aClinic() {
    assertSameRefusals(
        Frontdesk.operator().home().follow("clinics"),
        "create",
        Map.of("name", "Clinic", "timeZone", "Europe/London"),
        List.of(
            Map.of("name", " "),
            Map.of("timeZone", "Mars/Olympus"),
            Map.of("timeZone", ""),
            Map.of("horizonDays", 731),
            Map.of("holdMinutes", 0)));
  }

  @Test
  void aVisitType() {
    assertSameRefusals(
        clinic.resource().follow("visit-types"),
        "create",
        Map.of("name", "Check-up", "minutes", 20),
        List.of(
            Map.of("name", clinic.visitType().text("name")),
            Map.of("minutes", 0),
            Map.of("minutes", ""),
            Map.of("bufferAfterMinutes", -1)));
  }

  @Test
  void aDoctor() {
    Resource doctors = clinic.resource().follow("doctors");
    doctors.submit("create", Map.of("name", "Tom Taken", "reference", "taken"));
    assertSameRefusals(
        doctors,
        "create",
        Map.of("name", "Dana Doctor"),
        List.of(
            Map.of("name", ""),
            Map.of("reference", "ANY"),
            Map.of("reference", "Taken"),
            Map.of("slotMinutes", 0),
            Map.of("visitTypes", List.of(TestClinic.open().visitType().id())),
            Map.of("name", "", "firstName", "a".repeat(150), "lastName", "b".repeat(150))));
  }

  @Test
  void aShift() {
    assertSameRefusals(
        clinic.doctor("09:00", "10:00").follow("schedule"),
        "add-shift",
        Map.of("days", "mon", "start", "11:00", "end", "12:00"),
        List.of(
            Map.of("days", List.of()),
            Map.of("start", "24:00"),
            Map.of("everyWeeks", 2),
            Map.of("firstDate", clinic.day(), "lastDate", clinic.day()),
            Map.of("firstDate", clinic.day(), "lastDate", clinic.day().minusDays(7))));
  }

  @Test
  void aDoctorHasNoMoreShiftsByUpdateThanByAdding() {
    Resource doctor = clinic.doctor("09:00", "10:00");
    Map<String, Object> shift = Map.of("days", "mon", "start", "11:00", "end", "12:00");
    Resource schedule = doctor.follow("schedule");
    Resource ended = schedule.submit("add-shift", over(shift, Map.of("lastDate", "2020-01-06")));
    Frontdesk.count(
        Service.SCHEDULING,
        "insert into shift select gen_random_uuid(), 0, ?, '{1}', 0, 60, null, null, 1 from"
            + " generate_series(1, 1999) returning 1",
        UUID.fromString(doctor.id()));
    try {
      assertThat(Refusals.of(() -> schedule.submit("add-shift", shift)).getMessage())
          .contains("2000 shifts");
      assertThat(Refusals.of(() -> ended.submit("update", Map.of("lastDate", ""))).getMessage())
          .contains("2000 shifts");
    } finally {
      Frontdesk.count(
          Service.SCHEDULING,
          "delete from shift where doctor_id = ? returning 1",
          UUID.fromString(doctor.id()));
    }
  }

  private static void assertSameRefusals(
      Resource owner, String form, Map<String, ?> good, List<Map<String, ?>> faults) {
    List<RefusedException> refusals =
        faults.stream()
            .map(fault -> Refusals.of(() -> owner.submit(form, over(good, fault))))
            .toList();
    Resource made = owner.submit(form, good);

    assertThat(faults)
        .map(fault -> summary(Refusals.of(() -> made.submit("update", fault))))
        .isEqualTo(refusals.stream().map(CreateAndUpdateTest::summary).toList());
  }

  private static String summary(RefusedException refusal) {
    return refusal.status()
        + " "
        + refusal.problem().errors().stream().map(FieldError::field).toList();
  }

  private static Map<String, Object> over(Map<String, ?> fields, Map<String, ?> changes) {
    Map<String, Object> all = new HashMap<>(fields);
    all.putAll(changes);
    return all;
  }
}
