package dev.frontdesk.booking.channels.imports;

import static dev.frontdesk.booking.channels.imports.ImportDesk.cause;
import static dev.frontdesk.booking.channels.imports.ImportDesk.counted;
import static dev.frontdesk.booking.channels.imports.ImportDesk.numbered;
import static dev.frontdesk.booking.channels.imports.ImportDesk.places;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.support.contract.Paths;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PatientImportTest extends AtAnImportDesk {

  @Test
  void goodRowsGoInAndBadOnesAreNamedWithoutTheirDetails() {
    Reply task =
        counted(
            desk.patients(
                """
                Name,E-mail,Date of birth,Reference,Ward
                Ann Good,ann@example.org,21.03.1984,007,A
                Bob Secret,secret-at-example,31.02.1990,008,B
                ,,,009,C
                Cy Secret,,,4.47E+11,D
                """),
            1,
            0,
            3);

    assertThat(places(task)).containsExactly("3 email", "3 birthDate", "4 name", "5 reference");
    assertThat(task.json().path("errors").toString())
        .doesNotContainIgnoringCase("secret")
        .doesNotContain("1990");
    assertThat(task.json().path("ignoredColumns").toString()).isEqualTo("[\"Ward\"]");
    assertThat(task.follow("result").each("reference")).containsExactly("007");
    assertThat(task.follow("result").each("birthDate")).containsExactly("1984-03-21");
  }

  @Test
  void aDryRunReportsWhatTheImportThenDoesAndASecondImportAddsNothing() {
    clinic.patient(Map.of("name", "Old Hand", "reference", "P-1"));
    // The filler puts a repeat and its original into different transactions.
    String file =
        """
        reference,name,birthDate,phone
        p-1,"Hand, Old",,
        P-2,Ann Doe,1980-01-01,
        ,Tom Doe,2010-01-01,
        ,Tom Doe,2012-01-01,
        ,Jo Smith,,111
        p-2,Ann Doe,,
        """
            + numbered("", "F-#,Filler #,,", 600)
            + """
            P-2,Someone Else,,
            ,ANN DOE,1980-01-01,
            ,Tom Doe,2010-01-01,
            ,Jo Smith,,222
            """;

    Reply dry = counted(desk.run(Paths.PATIENTS, "?dryRun=true", file), 604, 2, 4);
    assertThat(dry.follow("result").each("name")).containsExactly("Old Hand");
    Reply real = counted(desk.patients(file), 604, 2, 4);
    assertThat(real.json().path("errors")).isEqualTo(dry.json().path("errors"));
    assertThat(places(real))
        .containsExactly("7 reference", "609 reference", "610 reference", "612 reference");
    counted(desk.patients(file), 0, 606, 4);
  }

  @Test
  void anAmbiguousDateStopsTheTaskUntilTheOrderIsGiven() {
    String file = "name,birthDate\nAnn,1980-01-01\nBob,03/04/1990\n";

    Reply stopped = desk.patients(file);
    assertThat(stopped.text("status")).isEqualTo("failed");
    assertThat(places(stopped)).containsExactly("3 null");
    assertThat(cause(stopped, 0)).contains("dateOrder");
    assertThat(clinic.staff.get(Paths.PATIENTS).each("name")).isEmpty();
    assertThat(desk.run(Paths.PATIENTS, "?dateOrder=mdy", file).follow("result").each("birthDate"))
        .containsExactly("1980-01-01", "1990-03-04");
  }

  @Test
  void aFileOverTheLimitAddsNothing() {
    Reply task = desk.patients(numbered("name", "P#", FileScan.MAX_ROWS + 1));

    assertThat(cause(task, 0)).contains("more than 100,000 rows");
    assertThat(clinic.staff.get(Paths.PATIENTS).each("name")).isEmpty();
  }

  @Test
  void aHeaderAloneIsAnImportOfNothing() {
    assertThat(counted(desk.patients("name\n"), 0, 0, 0).text("progressPercentage"))
        .isEqualTo("100");
  }

  @Test
  void aBrowserSendsTheFileAndItsOptionsAsParts() {
    String location =
        desk.request()
            .accept("text/html")
            .multiPart("clinic", clinic.id.toString())
            .multiPart("dryRun", "")
            .multiPart("dateOrder", "dmy")
            .multiPart(
                "file",
                "a; name=b.csv",
                "name;birthDate\r\nÄnne;03/04/1990\r\n".getBytes(Charset.forName("windows-1252")),
                "application/vnd.ms-excel")
            .post(desk.target(Paths.PATIENTS))
            .then()
            .statusCode(303)
            .extract()
            .header("Location");

    Reply patients = desk.finish(clinic.staff.get(location)).follow("result");
    assertThat(patients.each("name")).containsExactly("Änne");
    assertThat(patients.each("birthDate")).containsExactly("1990-04-03");
  }

  @Test
  void anUploadThatCannotBeMeantIsRefusedAtOnce() {
    String parts = "multipart/form-data; boundary=b";
    String open = "--b\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\nname\r\nAnn";

    desk.post(Paths.PATIENTS, "", "application/json", "{}")
        .expectProblem(415, "unsupported-media-type");
    desk.post(Paths.PATIENTS, "?dateOrder=ymd", "text/csv", "name")
        .expectProblem(400, "invalid-query");
    desk.post(Paths.PATIENTS, "?clinic=" + world.clinic().id, "text/csv", "name")
        .expectProblem(400, "invalid-query");
    desk.post(Paths.PATIENTS, "", parts, open).expectProblem(400, "malformed-request");
    desk.post(Paths.PATIENTS, "", parts, open.replace("\"file\"", "other") + "\r\n--b--\r\n")
        .expectProblem(422, "invalid-fields");
    assertThat(clinic.staff.get(Paths.TASKS).each("id")).isEmpty();
  }

  @Test
  void onlyStaffImport() {
    User mary = world.account("Mary Doe");

    assertThat(mary.get(Paths.PATIENTS).forms()).doesNotContain("import");
    mary.post(desk.target(Paths.PATIENTS), Map.of()).expectProblem(403, "forbidden");
  }
}
