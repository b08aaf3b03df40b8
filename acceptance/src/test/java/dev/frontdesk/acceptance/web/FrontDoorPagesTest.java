package dev.frontdesk.acceptance.web;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.NodeTests;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A clinic's own page in Chromium, and the pages in German. */
@Tag("interop")
class FrontDoorPagesTest {
  @Test
  void aNewPatientBooksOnThePageAndOnTheClinicsOwnSite() throws IOException, InterruptedException {
    TestClinic clinic =
        TestClinic.withFrontDoor(
            Map.of(
                "colour",
                "#ffe600",
                "address",
                "1 High Street",
                "phone",
                "020 7946 0000",
                "privacyUrl",
                "https://example.org/privacy"));
    clinic.addVisitType(Map.of("name", "Scan"));
    clinic.doctor("09:00", "17:00", Map.of("name", "Omar Second"));
    clinic.ask(
        clinic.doctor("09:00", "17:00"),
        Map.of("key", "allergies", "prompt", "Allergies?", "expected", true));

    NodeTests.run("front-door.test.js", environment(clinic));
  }

  /** Every word of this clinic's own is in the test's list. */
  @Test
  void thePatientsAndReceptionsPagesHaveNoEnglishInGerman()
      throws IOException, InterruptedException {
    TestClinic clinic =
        TestClinic.withFrontDoor(
            Map.of(
                "name",
                "Praxis Mitte",
                "timeZone",
                "Europe/Berlin",
                "country",
                "DE",
                "language",
                "de"));
    Resource needsApproval =
        clinic.addVisitType(
            Map.of("name", "Ultraschall", "needsApproval", true, "colour", "#2f7ed8"));
    Resource doctor = clinic.doctor("09:00", "17:00", Map.of("name", "Jana Weber"));
    clinic.ask(
        doctor,
        Map.of("key", "raucher", "prompt", "Rauchen Sie?", "kind", "yes-no", "expected", true));
    Resource patient =
        clinic.patient(
            Map.of("name", "Paul Krause", "birthDate", "1980-03-04", "phone", "0171 3920000"));
    clinic.book(patient, doctor, clinic.at("09:00")).submit("check-in").submit("complete");
    clinic.book(patient, doctor, clinic.at("10:00")).submit("cancel");
    clinic.book(patient, doctor, clinic.at("11:00")).submit("confirm-attendance");
    clinic.book(patient, doctor, clinic.at("16:00"));
    LocalDate away = clinic.day().plusDays(1);
    doctor
        .follow("schedule")
        .submit("add-time-off", Map.of("start", clinic.day() + "T16:00", "end", away));
    clinic
        .staff()
        .home()
        .follow("waitlist")
        .submit(
            "create",
            Map.of(
                "patient",
                patient.id(),
                "doctor",
                doctor.id(),
                "visitType",
                needsApproval.id(),
                "from",
                away,
                "to",
                away));

    NodeTests.run("german.test.js", environment(clinic));
  }

  private static Map<String, String> environment(TestClinic clinic) {
    return Map.of(
        "PAGE",
        clinic.page().toString(),
        "CLINIC_URL",
        clinic.resource().url().toString(),
        "DAY",
        clinic.day().toString(),
        "RUN",
        Frontdesk.unique("run"),
        "MAIL",
        Frontdesk.system().mailFolder().orElseThrow().toString(),
        "STAFF",
        clinic.account("staff").username(),
        "ADMIN",
        clinic.account("admin").username(),
        "PASSWORD",
        clinic.account("staff").password());
  }
}
