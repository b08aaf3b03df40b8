package dev.frontdesk.booking.channels.imports;

import static dev.frontdesk.booking.channels.imports.ImportDesk.counted;
import static dev.frontdesk.booking.channels.imports.ImportDesk.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.support.contract.Paths;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files in the layouts of other systems, each with its right value. */
@QuarkusTest
class SampleFilesTest extends AtAnImportDesk {

  @BeforeEach
  void fillTheClinic() {
    clinic.doctor("09:00", "12:00").change(doctor -> doctor.put("reference", "quill"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          patients-father-and-son.csv; Torvald Eskeland|Torvald|1958-02-17|07700 900412|| / Torvald Eskeland|Torvald|1989-10-30|07700 900413||
          patients-german.csv; Ottilie Brandvold|Ottilie|1961-08-23|030 5550411|| / Henrike Brandvold|Henrike|1993-05-14|030 5550414||
          patients-name-and-surname.csv; Ottilie Brandvold|Ottilie|1961-08-23|||
          patients-comma-name.csv; Brandvold, Ottilie|Ottilie|1961-08-23|||
          patients-outlook.csv; Ottilie Brandvold|Ottilie|1961-08-23|07700 900411|ottilie@example.org|
          patients-phone-or-mobile.csv; Ottilie Brandvold|Ottilie|1961-08-23|07700 900411|| / Torvald Eskeland|Torvald|1958-02-17|020 7946 0412||
          patients-patient-id.csv; Ottilie Brandvold|Ottilie|1961-08-23|07700900411||K101
          patients-first-last.csv; Ottilie Brandvold|Ottilie|1961-08-23|||k-101
          patients.xlsx; Ottilie Brandvold|Ottilie|1961-08-23|||
          """)
  void aPatientFileGivesItsPeopleOnce(String file, String people) {
    String[] expected = people.split(" / ", -1);

    assertThat(warnings(counted(desk.sample(file), expected.length, 0, 0))).isEmpty();
    counted(desk.sample(file), 0, expected.length, 0);
    assertThat(
            desk.stored(
                Paths.PATIENTS, "name", "firstName", "birthDate", "phone", "email", "reference"))
        .containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          bookings-end-time.csv, 2027-03-17T14:15:00+01:00|2027-03-17T15:45:00+01:00|
          bookings-date-and-time.csv, 2027-03-16T10:00:00+01:00|2027-03-16T11:00:00+01:00|
          bookings-id-columns.csv, 2027-03-22T09:00:00+01:00|2027-03-22T09:20:00+01:00|Sore knee
          """)
  void aBookingFileGivesItsVisitOnce(String file, String visit) {
    desk.sample("patients-patient-id.csv");

    assertThat(warnings(counted(desk.sample(file), 1, 0, 0))).isEmpty();
    counted(desk.sample(file), 0, 1, 0);
    assertThat(desk.stored(Paths.BOOKINGS, "start", "end", "reason")).containsExactly(visit);
  }

  @Test
  void visitsThatWereCalledOffBlockNoTime() {
    desk.sample("patients-patient-id.csv");

    assertThat(counted(desk.sample("bookings-called-off.csv"), 0, 0, 5).text("skipped"))
        .isEqualTo("5");
    assertThat(desk.stored(Paths.BOOKINGS, "start")).isEmpty();
  }
}
