package dev.frontdesk.acceptance.web;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.NodeTests;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** These pages in Chromium. The journeys are in {@code rooms-series-groups.test.js}. */
@Tag("interop")
class RoomsSeriesGroupsTest {
  private final TestClinic clinic = TestClinic.withFrontDoor(Map.of("allowSqueezeIn", true));

  @Test
  void anAdminAndAPatientGetTheirWorkDone() throws IOException, InterruptedException {
    clinic.visitType().submit("update", Map.of("allowSeries", "anyone"));
    clinic
        .resource()
        .follow("rooms")
        .submit("create", Map.of("name", "Scan room", "kind", "ultrasound"));
    Resource scan = clinic.addVisitType(Map.of("name", "Scan", "needs", "ultrasound"));
    Resource group =
        clinic.addVisitType(Map.of("name", "Vaccination", "minutes", 60, "capacity", 12));
    Resource doctor =
        clinic.doctor("09:00", "13:00", Map.of("name", "Dana Reyes", "slotMinutes", 30));
    book("Sara Scan", doctor, scan, "09:00");
    book("Gwen Group", doctor, group, "11:00");
    book("Gil Group", doctor, group, "11:00");
    clinic.book(
        clinic.patient(),
        doctor,
        clinic.at("10:00").toLocalDateTime().plusWeeks(1).atZone(clinic.zone()).toOffsetDateTime());
    clinic.patient(Map.of("name", "Uma Urgent", "reference", "urgent"));
    TestAccount admin = clinic.account("admin");

    NodeTests.run(
        "rooms-series-groups.test.js",
        Map.of(
            "CLINIC_URL", clinic.resource().url().toString(),
            "DIARY_URL",
                clinic.resource().follow("diary", Map.of("from", clinic.day())).url().toString(),
            "PAGE", clinic.page().toString(),
            "DAY", clinic.day().toString(),
            "RUN", Frontdesk.unique("run"),
            "MAIL", Frontdesk.system().mailFolder().orElseThrow().toString(),
            "ADMIN", admin.username(),
            "PASSWORD", admin.password()));
  }

  private void book(String name, Resource doctor, Resource type, String time) {
    Map<String, String> answers =
        clinic.answers(clinic.patient(Map.of("name", name)), doctor, clinic.at(time));
    answers.put("visitType", type.id());
    clinic.staff().home().follow("start-booking").submit(Question.FORM, answers);
  }
}
