package dev.frontdesk.booking.channels.imports;

import static dev.frontdesk.booking.channels.imports.ImportDesk.cause;
import static dev.frontdesk.booking.channels.imports.ImportDesk.counted;
import static dev.frontdesk.booking.channels.imports.ImportDesk.places;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.support.contract.Paths;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BookingImportTest extends AtAnImportDesk {
  TestDoctor jane;

  @BeforeEach
  void fillTheClinic() {
    jane = clinic.doctor("09:00", "12:00").change(doctor -> doctor.put("reference", "jane"));
    desk.patients("reference,name\nA,Ann\nB,Bob\n");
  }

  @Test
  void theExamplesOfTheManualImportWhenSentTogether() throws IOException {
    Path examples = Path.of("..", "docs", "examples");
    Reply patients =
        desk.send(Paths.PATIENTS, "", Files.readString(examples.resolve("patients.csv")));
    Reply bookings =
        counted(desk.bookings(Files.readString(examples.resolve("bookings.csv"))), 3, 0, 0)
            .follow("result");

    counted(patients.again(), 3, 0, 0);
    assertThat(bookings.each("patientName"))
        .containsExactly("Änne Brückel", "Seán O'Neill", "María José García López");
    assertThat(bookings.each("end"))
        .containsExactly(
            "2026-03-16T10:30:00+01:00", "2026-03-16T11:30:00+01:00", "2026-04-07T08:00:00+02:00");
  }

  @Test
  void aSpreadsheetKeepsItsNamesAndATimeThatDoesNotExistIsReported() {
    String patients = "\uFEFFreference;name\r\n0042;\"Brückel; Änne\"\r\n";
    String bookings =
        String.join(
            "\r\n",
            "\uFEFFpatient;doctor;start",
            "0042;jane;27.03.2027 02:30",
            "0042;jane;2027-03-28 02:30",
            "");

    counted(desk.patients(patients), 1, 0, 0);
    Reply task = counted(desk.bookings(bookings), 1, 0, 1);

    assertThat(task.follow("result").each("patientName")).containsExactly("Brückel; Änne");
    assertThat(places(task)).containsExactly("3 start");
    assertThat(cause(task, 0)).contains("does not exist in Europe/Berlin");
    counted(desk.patients(patients), 0, 1, 0);
    counted(desk.bookings(bookings), 0, 1, 1);
  }

  @Test
  void anImportSkipsTheRulesButNeverOverlapsAndADryRunSaysTheSame() {
    clinic
        .doctor("09:00", "12:00")
        .change(doctor -> doctor.put("reference", "left").put("active", false));
    clinic.addVisitType(
        "Surgery", 30, type -> type.put("bufferAfterMinutes", 15).put("needsApproval", true));
    jane.booked("10:00");
    String file =
        """
        patient,doctor,start,visit type,minutes
        A,jane,2027-01-11 07:07,surgery,
        B,jane,2027-01-11 07:45,,
        B,jane,2027-01-11 07:52,,
        A,left,2027-01-11 07:30,,
        A,left,2019-05-05 03:00,,5
        A,jane,2027-01-11 09:45,,
        a,JANE,2027-01-11T06:07Z,,
        C,jane,2027-01-11 11:00,,
        A,nobody,2027-01-11 11:00,,
        A,jane,2027-01-11 11:00,Massage,
        A,jane,2027-01-11 11:00,,0
        """;

    Reply dry = counted(desk.run(Paths.BOOKINGS, "?dryRun=true", file), 3, 1, 7);
    assertThat(dry.follow("result").each("id")).hasSize(1);
    Reply real = counted(desk.bookings(file), 3, 1, 7);

    assertThat(places(real))
        .containsExactly(
            "3 start",
            "5 start",
            "7 start",
            "9 patient",
            "10 doctor",
            "11 visitType",
            "12 minutes");
    assertThat(real.json().path("errors")).isEqualTo(dry.json().path("errors"));
    assertThat(real.follow("result").each("start"))
        .extracting(clinic::timeOf)
        .containsExactly("03:00", "07:07", "07:52", "10:00");
    assertThat(real.follow("result").each("status")).containsOnly("booked");
  }

  @Test
  void anImportedVisitTakesItsTimeAndItsEventSaysWhereItCameFrom() {
    Reply booking = only(desk.bookings("patient,doctor,start\nA,jane,2027-01-11 10:00\n"));

    jane.book(clinic.staff, "10:15", Map.of("patient", "B")).expectProblem(409, "slot-taken");
    Reply history = booking.submit("cancel").expect(200).follow("history");
    assertThat(history.each("imported")).containsExactly("true", "false");
    assertThat(history.each("actor")).containsOnly("Rita Reception");
  }

  @Test
  void aVisitThatWasMovedOrCancelledDoesNotComeBack() {
    String file = "patient,doctor,start\nA,jane,2027-01-11 10:00\n";
    Reply moved =
        only(desk.bookings(file))
            .follow("reschedule")
            .submit("required-fields", Map.of("slot", clinic.at("11:00").toString()))
            .expect(200);

    counted(desk.bookings(file), 0, 1, 0);
    moved.submit("cancel").expect(200);
    counted(desk.bookings(file.replace("10:00", "11:00")), 0, 1, 0);
    assertThat(
            places(
                desk.bookings("patient,doctor,start,status\nB,jane,2027-01-11 09:00,cancelled\n")))
        .containsExactly("2 status");
  }

  @Test
  void anOfferThatWasDeclinedIsNoVisit() {
    Reply visit = jane.booked("09:00");
    Reply entry = clinic.staff.post(Paths.WAITLIST, Map.of("patient", "A", "doctor", jane.id));
    visit.submit("cancel").expect(200);
    entry.again().follow("offer").submit("cancel").expect(200);
    String file = "patient,doctor,start,status\nA,jane,2027-01-11 09:00,";

    counted(desk.bookings(file + "cancelled"), 0, 1, 0);
    counted(desk.bookings(file + "booked"), 1, 0, 0);
  }

  @Test
  void norIsAHoldThatMayStillLapse() {
    jane.book(clinic.staff, "09:00", Map.of("patient", "A", "hold", true)).expect(201);
    String file = "patient,doctor,start,status\nA,jane,2027-01-11 09:00,";

    counted(desk.bookings(file + "held"), 0, 1, 0);
    assertThat(cause(counted(desk.bookings(file + "booked"), 0, 0, 1), 0)).contains("only held");
  }

  @Test
  void anUpcomingVisitToADoctorWhoHasLeftIsFlagged() {
    jane.change(doctor -> doctor.put("active", false));
    Reply task =
        desk.bookings("patient,doctor,start\nA,jane,2027-01-04 10:00\nA,jane,2027-01-11 10:00\n");

    assertThat(counted(task, 2, 0, 0).follow("result").each("needsAttention"))
        .containsExactly("false", "true");
  }

  @Test
  void anotherClinicsPatientAndDoctorAreUnknown() {
    TestClinic other = world.clinic();
    String file =
        "patient,doctor,start\n"
            + other.patient()
            + ",jane,2027-01-11 10:00\nA,"
            + other.doctor("09:00", "12:00").id
            + ",2027-01-11 10:00\n";

    assertThat(places(desk.bookings(file))).containsExactly("2 patient", "3 doctor");
  }

  private Reply only(Reply task) {
    return clinic.staff.get(
        counted(task, 1, 0, 0).follow("result").document().link("item").orElseThrow().href());
  }
}
