package dev.frontdesk.booking.channels.imports;

import static dev.frontdesk.booking.channels.imports.ImportDesk.counted;
import static dev.frontdesk.booking.channels.imports.ImportDesk.numbered;
import static dev.frontdesk.booking.channels.imports.ImportDesk.places;
import static dev.frontdesk.booking.channels.imports.ImportDesk.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.support.contract.Paths;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whom the rows of a booking file name. */
@QuarkusTest
class VisitPeopleTest extends AtAnImportDesk {

  @BeforeEach
  void fillTheClinic() {
    clinic
        .doctor("09:00", "12:00")
        .change(doctor -> doctor.put("reference", "ar").put("name", "Dr Alma Reyes"));
    desk.patients(
        "reference,name,dob\nA,Ann Doe,1980-01-01\nF,Tom Doe,1958-02-17\nS,Tom Doe,1989-10-30\n");
  }

  @Test
  void aPatientOrDoctorIsFoundByNameWhenExactlyOneFits() {
    clinic.doctor("09:00", "12:00").change(doctor -> doctor.put("name", "Ben Reyes"));
    Reply task =
        desk.bookings(
            """
            Client;DOB;Provider;Start
            Mrs Ann Doe;;Reyes, Alma;2027-02-01 09:00
            DOE, Tom;1989-10-30;Dr. B. Reyes;2027-02-02 09:00
            Tom Doe;;ar;2027-02-03 09:00
            Ann Doe;1999-09-09;ar;2027-02-04 09:00
            Ann Doe;;Dr Reyes;2027-02-05 09:00
            """);

    assertThat(places(counted(task, 2, 0, 3)))
        .containsExactly("4 patient", "5 patient", "6 doctor");
    assertThat(warnings(task)).singleElement().asString().contains("Ben Reyes");
    assertThat(desk.export(Paths.BOOKINGS).lines().skip(1))
        .extracting(line -> line.substring(0, 1))
        .containsExactly("A", "S");
    assertThat(desk.stored(Paths.BOOKINGS, "doctorName"))
        .containsExactly("Dr Alma Reyes", "Ben Reyes");
  }

  @Test
  void createPatientsMakesEachNamedPatientOnceAndADryRunSaysTheSame() {
    String header = "patient_id,first_name,last_name,email,doctor,start,status\n";
    // The filler puts a patient's two visits into different transactions.
    String file =
        header
            + "N1,New,One,one@example.org,ar,2027-02-01 09:00,\n"
            + numbered("", ",Gone,Away#,,ar,2027-02-01 10:00,cancelled", 250)
            + """
            N1,New,One,,ar,2027-02-02 09:00,
            ,New,Two,two@example.org,ar,2027-02-03 09:00,
            ,New,Two,,ar,2027-02-04 09:00,
            ,New,Two,other@example.org,ar,2027-02-05 09:00,
            N1,Somebody,Else,,ar,2027-02-08 09:00,
            N9,,,,ar,2027-02-09 09:00,
            """;
    counted(desk.bookings(file), 0, 0, 257);

    Reply dry =
        counted(desk.run(Paths.BOOKINGS, "?createPatients=true&dryRun=true", file), 4, 0, 253);
    assertThat(desk.stored(Paths.PATIENTS, "name")).hasSize(3);
    Reply real = counted(desk.run(Paths.BOOKINGS, "?createPatients=true", file), 4, 0, 253);

    assertThat(List.of(dry, real))
        .extracting(task -> task.text("patientsAdded") + " " + task.text("skipped"))
        .containsOnly("2 250");
    assertThat(desk.stored(Paths.PATIENTS, "reference", "name", "email"))
        .endsWith("N1|New One|one@example.org", "|New Two|two@example.org");
    assertThat(
            counted(desk.run(Paths.BOOKINGS, "?createPatients=true", file), 0, 4, 253)
                .text("patientsAdded"))
        .isEqualTo("0");
  }

  @Test
  void aNewReferenceIsTheNamedPatientWhoHasNoneButOnlyOneReferenceIs() {
    clinic.patient(Map.of("name", "Cy Roe", "birthDate", "1970-01-01"));
    String file =
        """
        patient_id,name,dob,doctor,start
        C1,Cy Roe,1970-01-01,ar,2027-02-01 09:00
        C2,Cy Roe,1970-01-01,ar,2027-02-02 09:00
        """;

    assertThat(places(counted(desk.bookings(file), 1, 0, 1))).containsExactly("3 patient");
    assertThat(desk.run(Paths.BOOKINGS, "?fillBlanks=true", file).text("updated")).isEqualTo("1");
    assertThat(desk.stored(Paths.PATIENTS, "reference", "name")).endsWith("C1|Cy Roe");
  }

  @Test
  void aReferenceWithATwinsNameOrTwoDoctorsIsNotTakenInSilence() {
    clinic.doctor("09:00", "12:00").change(doctor -> doctor.put("name", "Eva Klein"));
    String file =
        """
        Patient ID,Patient Name,Doctor ID,Doctor Name,start
        A,Mia Doe,ar,,2027-02-01 09:00
        A,Mrs A. Doe,ar,Eva Klein,2027-02-02 09:00
        """;

    assertThat(places(desk.run(Paths.BOOKINGS, "?createPatients=true&dryRun=true", file)))
        .containsExactly("2 patient");
    assertThat(warnings(desk.bookings(file)))
        .satisfiesExactly(
            first -> assertThat(first).contains("another name"),
            second -> assertThat(second).contains("two different doctors"));
  }

  @Test
  void whatASpreadsheetHasDoneToAFileIsNoticed() {
    desk.patients("reference,name\n00017,Cy Roe\n");

    assertThat(warnings(counted(desk.patients("reference,name\n17,Cy Roe\n"), 0, 1, 0)))
        .singleElement()
        .asString()
        .contains("leading zeros");
    assertThat(
            warnings(
                counted(
                    desk.bookings("patient,doctor,start,reason\n17,ar,2027-02-01 09:00,RÃ¼cken\n"),
                    1,
                    0,
                    0)))
        .satisfiesExactly(
            first -> assertThat(first).contains("wrong encoding"),
            second -> assertThat(second).contains("leading zeros"));
    assertThat(desk.stored(Paths.BOOKINGS, "patientName")).containsExactly("Cy Roe");
  }
}
