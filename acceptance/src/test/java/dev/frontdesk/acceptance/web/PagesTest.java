package dev.frontdesk.acceptance.web;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.NodeTests;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.demo.Demo;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The pages in Chromium. The journeys are in {@code pages.test.js}. */
@Tag("interop")
class PagesTest {
  @Test
  void patientsReceptionAndAnAdminGetTheirWorkDone() throws IOException, InterruptedException {
    TestClinic clinic = TestClinic.open(Map.of(), Map.of("name", "Consultation"));
    Resource doctor =
        clinic.doctor("09:00", "15:00", Map.of("name", "Dana Reyes", "slotMinutes", 30));
    clinic.book(clinic.patient(), doctor, clinic.at("14:00"));
    TestAccount staff = clinic.account("staff");

    NodeTests.run(
        "pages.test.js",
        Map.of(
            "CLINIC_URL", clinic.resource().url().toString(),
            "DAY", clinic.day().toString(),
            "RUN", Frontdesk.unique("run"),
            "STAFF", staff.username(),
            "PATIENT", TestAccount.register().username(),
            "PASSWORD", staff.password(),
            "OPERATOR_PASSWORD", Demo.PASSWORD));
  }
}
