package dev.frontdesk.booking.channels.imports;

import static dev.frontdesk.booking.channels.imports.ImportDesk.counted;
import static dev.frontdesk.booking.channels.imports.ImportDesk.places;
import static dev.frontdesk.booking.channels.imports.ImportDesk.query;
import static dev.frontdesk.booking.channels.imports.ImportDesk.warnings;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.AtOnce;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.support.contract.Paths;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the cells of a booking file mean. The clinic's clock says 11 January 2027. */
@QuarkusTest
class VisitRowsTest extends AtAnImportDesk {
  TestDoctor alma;

  @BeforeEach
  void fillTheClinic() {
    alma =
        clinic
            .doctor("09:00", "12:00")
            .change(doctor -> doctor.put("reference", "ar").put("name", "Dr Alma Reyes"));
    desk.patients(
        "reference,name,dob\nA,Ann Doe,1980-01-01\nF,Tom Doe,1958-02-17\nS,Tom Doe,1989-10-30\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Datum;Uhrzeit;Dauer               | Di., 16. März 2027;10:00 Uhr;1,5 h            | 10:00 | 11:30
          Fecha de la cita;Hora;Hora de fin | mar., 16 de marzo de 2027;2:00 p. m.;14:20    | 14:00 | 14:20
          Date de début;Début;Durée du RDV  | 16 mars 2027;9h;0:45                          | 09:00 | 09:45
          appt_date;appt_time               | 2027-03-16 00:00:00;1899-12-30 10:05:00       | 10:05 | 10:35
          Date;Time                         | 16/03/2027;2:00 - 3:00 pm                     | 14:00 | 15:00
          Date;Start;End                    | 16/03/2027;2330;00:00                         | 23:30 | 00:00
          Booking date;Date;Time            | 2027-01-02;2027-03-16;0930                    | 09:30 | 10:00
          Start (UTC);End (UTC)             | 2027-03-16 09:00;2027-03-16 09:10             | 10:00 | 10:10
          Début;Début;Fin;Fin               | 16/03/2027;09:00:00;16/03/2027;09:40:00       | 09:00 | 09:40
          Date;Time;AM/PM                   | 2027-03-16;7:00;PM                            | 19:00 | 19:30
          Start;Start time;End;End time     | 2027-03-16;14 Uhr 30;2027-03-16;15:10         | 14:30 | 15:10
          Start;End                         | 2027-03-16T09:00Z;09:50                       | 10:00 | 10:50
          """)
  void aTimeIsPutTogetherFromItsColumns(String header, String cells, String start, String end) {
    Reply visits =
        counted(desk.bookings("Patient;Doctor;" + header + "\nA;ar;" + cells + "\n"), 1, 0, 0)
            .follow("result");

    assertThat(visits.each("start")).containsExactly("2027-03-16T" + start + ":00+01:00");
    assertThat(visits.each("end")).extracting(clinic::timeOf).containsExactly(end);
  }

  @Test
  void aTimeThatLooksWrongIsRefusedOrWarnedOf() {
    Reply task =
        desk.bookings(
            """
            patient,doctor,date,time,end,duration
            A,ar,2027-03-16,10:00,09:00,
            A,ar,2027-03-17 00:00:00,,,
            A,ar,2027-03-18,2:30,,
            A,ar,2027-03-19,10:00,11:00,20
            A,ar,2027-03-20,07:00,,900
            A,ar,2027-03-22,840,,
            A,ar,2027-03-23,9:00-10,,
            A,ar,2027-03-24 09:00,14:00,,
            """);

    assertThat(places(counted(task, 5, 0, 3))).containsExactly("2 end", "3 start", "8 start");
    assertThat(task.json().path("warnings").findValuesAsText("column"))
        .containsExactly("start", "end", "minutes", "start", "start");
  }

  @Test
  void pastVisitsKeepHowTheyEndedAndAnUnknownStatusIsNamed() {
    String file =
        """
        patient,doctor,start,status
        A,ar,2027-01-04 09:00,Attended
        A,ar,2027-01-05 09:00,Did not attend
        A,ar,2027-02-01 09:00,Completed
        A,ar,2027-02-02 09:00,K
        A,ar,2027-02-03 09:00,K
        A,ar,2027-02-04 09:00,Z
        """;

    Reply dry = counted(desk.run(Paths.BOOKINGS, "?dryRun=true", file), 6, 0, 0);
    assertThat(warnings(dry).get(1)).contains("\"K\"");
    assertThat(dry.json().path("warnings").findValuesAsText("rows")).containsExactly("1", "2", "1");

    Reply visits =
        counted(desk.run(Paths.BOOKINGS, query("statuses", "{'k':'cancelled'}"), file), 4, 0, 2)
            .follow("result");
    assertThat(visits.each("status")).containsExactly("completed", "no-show", "booked", "booked");
    Reply completed = clinic.staff.get(visits.document().links("item").get(0).href());
    assertThat(completed.follow("history").each("eventType"))
        .containsExactly("booking.booked", "booking.completed");
    assertThat(completed.forms()).contains("undo-complete");
  }

  @Test
  void aCancellationMayHaveAColumnOfItsOwnAndNeedsNoActionWhateverElseIsWrong() {
    Reply task =
        desk.bookings(
            """
            patient,doctor,start,Canceled,deleted_at
            A,ar,2027-01-04 09:00,false,
            A,ar,2027-01-05 09:00,noshow,
            A,ar,2027-01-06 09:00,TRUE,
            A,ar,2027-01-07 09:00,no,2027-01-02 10:00
            nobody,gone,soon,yes,
            """);

    assertThat(counted(task, 2, 0, 3).text("skipped")).isEqualTo("3");
    assertThat(desk.stored(Paths.BOOKINGS, "status")).containsExactly("booked", "no-show");
  }

  @Test
  void aCancellationThatIsNotReadOrComesTooLateIsWarnedOf() {
    assertThat(
            warnings(
                desk.bookings("patient,doctor,start,Ergebnis\nA,ar,2027-02-01 09:00,abgesagt\n")))
        .singleElement()
        .asString()
        .contains("\"Ergebnis\"");
    assertThat(
            warnings(
                counted(
                    desk.bookings("patient,doctor,start,status\nA,ar,2027-02-01 09:00,abgesagt\n"),
                    0,
                    1,
                    0)))
        .singleElement()
        .asString()
        .contains("it is booked here");
  }

  @Test
  void anotherSystemsVisitTypeGivesWayWithAWarning() {
    clinic.addVisitType("Follow-up", 15, type -> {});
    alma.change(doctor -> doctor.putArray("visitTypes").add(clinic.visitType));
    Reply task =
        desk.bookings(
            """
            patient,doctor,start,Service
            A,ar,2027-02-01 09:00,F/U : follow up
            A,ar,2027-02-02 09:00,Massage
            """);

    assertThat(warnings(task)).singleElement().asString().contains("\"Massage\"");
    assertThat(desk.stored(Paths.BOOKINGS, "visitTypeName")).containsExactly("Follow-up", "Visit");
    assertThat(
            warnings(desk.bookings("patient,doctor,start,Was\nA,ar,2027-02-03 09:00,Follow-up\n")))
        .singleElement()
        .asString()
        .contains("mentions the visit type");
  }

  @Test
  void anExportedVisitThatHasMovedSinceDoesNotComeBack() {
    Reply visit = alma.booked("10:00");
    String file = desk.export(Paths.BOOKINGS);
    visit
        .follow("reschedule")
        .submit("required-fields", Map.of("slot", clinic.at("11:00").toString()))
        .expect(200);

    counted(desk.run(Paths.BOOKINGS, "?createPatients=true&fillBlanks=true", file), 0, 1, 0);
  }

  @Test
  void aHoldThatHasLapsedIsNotInTheWay() {
    TestDoctor other = clinic.doctor("09:00", "12:00");
    alma.book(clinic.staff, "10:00", Map.of("patient", "F", "hold", true)).expect(201);
    other.book(clinic.staff, "10:00", Map.of("patient", "A", "hold", true)).expect(201);
    String file = "patient,doctor,start\nA,ar,2027-01-11 10:00\n";
    counted(desk.bookings(file), 0, 0, 1);

    clinic.now("09:00");

    counted(desk.run(Paths.BOOKINGS, "?dryRun=true", file), 1, 0, 0);
    counted(desk.bookings(file), 1, 0, 0);
  }

  @Test
  void anImportAndLiveBookingsOfTheSameTimesHaveOneWinnerEach() throws Exception {
    List<String> times = List.of("09:00", "09:30", "10:00", "10:30", "11:00", "11:30");
    Reply task =
        desk.send(
            Paths.BOOKINGS,
            "",
            times.stream()
                .map(time -> "A,ar,2027-01-11 " + time)
                .collect(joining("\n", "patient,doctor,start\n", "")));

    List<Callable<Integer>> racers = new ArrayList<>(List.of(() -> desk.finish(task).status()));
    times.forEach(
        time -> racers.add(() -> alma.book(clinic.staff, time, Map.of("patient", "F")).status()));

    List<Integer> statuses = AtOnce.run(racers);

    assertThat(statuses).isSubsetOf(200, 201, 409);
    int live = Collections.frequency(statuses, 201);
    counted(task.again(), times.size() - live, 0, live);
    assertThat(desk.stored(Paths.BOOKINGS, "start")).extracting(clinic::timeOf).isEqualTo(times);
  }

  @Test
  void ofTwoColumnsThatDisagreeTheOneAboutTheVisitCounts() {
    Reply task =
        desk.bookings(
            """
            patient,doctor,Date,Appointment Date,Time,Status,Appointment Status
            A,ar,2026-12-01,2027-02-01,10:00,Active,Cancelled
            A,ar,2026-12-02,,10:00,Active,Booked
            A,ar,2026-12-03,2027-02-03,10:00,Cancelled,Booked
            """);

    assertThat(places(counted(task, 1, 0, 2))).containsExactly("2 status", "3 start");
    assertThat(warnings(task))
        .satisfiesExactly(
            first -> assertThat(first).contains("\"Date\""),
            second -> assertThat(second).contains("second column of statuses"));
  }
}
