package dev.frontdesk.booking.channels.imports;

import static dev.frontdesk.booking.channels.imports.ImportDesk.counted;
import static dev.frontdesk.booking.channels.imports.ImportDesk.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.support.contract.CsvApi;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Link;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExportTest extends AtAnImportDesk {

  @Test
  void exportedPatientsHoldNoFormulaAndImportAgainUnchanged() {
    clinic.patient(Map.of("name", "=SUM(A1)", "reference", "-007", "phone", "+44 20 7946 0000"));
    clinic.patient(
        Map.of("name", "'t Hooft, \"Gé\"", "birthDate", "1946-07-05", "email", "g@example.org"));
    clinic.patient(Map.of("name", "'=x;@y"));
    clinic.patient(Map.of("firstName", "María", "lastName", "García López"));
    clinic.patient(Map.of("name", "山田 太郎", "firstName", "太郎", "lastName", "山田"));
    String file = desk.export(Paths.PATIENTS);

    assertThat(file)
        .contains("'-007", "'=SUM(A1)", "'+44 20 7946 0000")
        .doesNotContainPattern("(?m)(^|[,;])\"?[=+@-]");
    counted(desk.patients(file), 0, 5, 0);
    Reply copies =
        counted(new ImportDesk(world.clinic(), worker).patients(file), 5, 0, 0).follow("result");
    Reply originals = clinic.staff.get(Paths.PATIENTS);
    for (String field :
        List.of("name", "firstName", "lastName", "reference", "email", "phone", "birthDate")) {
      assertThat(copies.each(field)).as(field).isEqualTo(originals.each(field));
    }
  }

  @Test
  void theExportLinkGivesABrowserEveryPageOfTheSearch() {
    desk.patients(numbered("name", "Wanted #", 1001) + "Other\n");
    Link link =
        clinic
            .staff
            .get(Paths.PATIENTS + "?q=wanted&limit=2")
            .follow("next")
            .document()
            .link("export")
            .orElseThrow();
    Reply file =
        clinic
            .staff
            .send("GET", link.href(), null, Map.of("Accept", "text/html,*/*;q=0.8"))
            .expect(200);

    assertThat(link.type()).isEqualTo("text/csv");
    assertThat(file.http().contentType()).startsWith("text/csv");
    assertThat(file.http().asString().lines().skip(1))
        .hasSize(1001)
        .doesNotHaveDuplicates()
        .allMatch(line -> line.contains("Wanted"));
  }

  @Test
  void exportedBookingsKeepTheSearchAndAreKnownAgain() {
    TestDoctor doctor = clinic.doctor("09:00", "12:00");
    doctor.booked("09:00").submit("cancel").expect(200);
    doctor
        .book(clinic.staff, "10:00", Map.of("patient", clinic.patient(), "reason", "=1+1"))
        .expect(201);
    String file =
        desk.export(
            clinic
                .staff
                .get(Paths.BOOKINGS + "?status=booked,held")
                .document()
                .link("export")
                .orElseThrow()
                .href());

    assertThat(file.lines()).hasSize(2);
    assertThat(file).contains(",2027-01-11T10:00:00+01:00,Visit,30,'=1+1,booked,");
    counted(desk.bookings(desk.export(Paths.BOOKINGS)), 0, 2, 0);
  }

  @Test
  void anExportHoldsOnlyWhatTheCallerMaySeeAndRefusesABadSearch() {
    clinic.patient();
    Map<String, String> csv = Map.of("Accept", "text/csv");

    assertThat(
            world
                .account("Mary Doe")
                .send("GET", Paths.PATIENTS, null, csv)
                .expect(200)
                .http()
                .asString()
                .lines())
        .hasSize(1);
    clinic
        .staff
        .send("GET", Paths.BOOKINGS + "?status=lost", null, csv)
        .expectProblem(400, "invalid-query");
    RestAssured.get(Paths.PATIENTS + CsvApi.EXPORT_PATH).then().statusCode(401);
  }
}
