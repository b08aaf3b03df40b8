package dev.frontdesk.booking.channels.imports;

import static dev.frontdesk.booking.channels.imports.ImportDesk.cause;
import static dev.frontdesk.booking.channels.imports.ImportDesk.counted;
import static dev.frontdesk.booking.channels.imports.ImportDesk.numbered;
import static dev.frontdesk.booking.channels.imports.ImportDesk.places;
import static dev.frontdesk.booking.channels.imports.ImportDesk.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.channels.tasks.TaskQueue;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Which rows of a patient file are people whom the clinic has already. */
@QuarkusTest
class KnownPatientsTest extends AtAnImportDesk {
  @Inject TaskQueue queue;

  @Test
  void twoRowsOfOnePersonMustAgreeInEveryCellReadOrNot() {
    String file =
        """
        name,dob,Ward
        Ann Doe,1980-01-01,A
        Ann Doe,1980-01-01,A
        "Doe, Ann",1980-01-01,A
        Ann Doe,1980-01-01,B
        """;

    Reply task = counted(desk.patients(file), 1, 1, 2);

    assertThat(cause(task, 1)).contains("same person as line 2");
    counted(desk.patients(file), 0, 2, 2);
  }

  @Test
  void aRunThatIsTakenOverStillKnowsTheEarlierRows() {
    Reply task =
        desk.send(
            Paths.PATIENTS,
            "",
            numbered("name,dob,Ward", "Pat #,1980-01-01,A", 700) + "Pat 1,1980-01-01,B\n");
    assertThat(
            worker
                .begin(
                    Transactions.call(() -> queue.claim(Long.MAX_VALUE, List.of())).orElseThrow())
                .orElseThrow()
                .advance())
        .isTrue();
    clinic.now("08:01");

    assertThat(places(counted(desk.finish(task), 700, 0, 1))).containsExactly("702 reference");
  }

  @Test
  void aNewReferenceIsTheOnePatientOfThatNameAndBirthDateAndFillBlanksStoresIt() {
    clinic.patient(Map.of("name", "Änne Doe", "birthDate", "1980-01-01", "phone", "111"));
    String file =
        "patient_id,name,dob,phone,email\nK1,\"DOE, Anne\",1980-01-01,999,ann@example.org\n";

    assertThat(warnings(counted(desk.patients(file), 0, 1, 0)))
        .anyMatch(warning -> warning.contains("fillBlanks"));
    assertThat(
            counted(desk.run(Paths.PATIENTS, "?fillBlanks=true&dryRun=true", file), 0, 0, 0)
                .text("updated"))
        .isEqualTo("1");
    assertThat(desk.stored(Paths.PATIENTS, "reference", "email")).containsExactly("|");

    assertThat(counted(desk.run(Paths.PATIENTS, "?fillBlanks=true", file), 0, 0, 0).text("updated"))
        .isEqualTo("1");
    assertThat(desk.stored(Paths.PATIENTS, "name", "reference", "phone", "email"))
        .containsExactly("Änne Doe|K1|111|ann@example.org");
    assertThat(clinic.staff.get(Paths.EVENTS).each("eventType"))
        .containsExactly("patient.created", "patient.updated");
    counted(desk.run(Paths.PATIENTS, "?fillBlanks=true", file), 0, 1, 0);
  }

  @Test
  void aNewReferenceIsNobodyWhoHasAnotherNorOneOfSeveral() {
    clinic.patient(Map.of("name", "Ann Doe", "birthDate", "1980-01-01", "reference", "K0"));
    clinic.patient(Map.of("name", "Bob Doe", "birthDate", "1980-01-01"));
    clinic.patient(Map.of("name", "Bob Doe", "birthDate", "1980-01-01"));

    Reply task =
        desk.run(
            Paths.PATIENTS,
            "?fillBlanks=true",
            "ref,name,dob\nK1,Ann Doe,1980-01-01\nK2,Bob Doe,1980-01-01\n");

    assertThat(warnings(counted(task, 2, 0, 0)))
        .singleElement()
        .asString()
        .contains("several patients");
  }

  @Test
  void aFatherAndSonWhoWereStoredAsOneBareRecordBecomeTwo() {
    desk.patients("name\nTorvald Eskeland\n");

    Reply task =
        desk.run(
            Paths.PATIENTS,
            "?fillBlanks=true",
            "name,birthday\nTorvald Eskeland,1958-02-17\nTorvald Eskeland,1989-10-30\n");

    assertThat(warnings(task))
        .singleElement()
        .asString()
        .contains("no birth dates could be compared");
    assertThat(desk.stored(Paths.PATIENTS, "birthDate"))
        .containsExactly("1958-02-17", "1989-10-30");
  }

  @Test
  void aNameAloneNeverFillsTheRecordOfAnAccount() {
    world
        .account("Mary Doe")
        .post(Paths.PATIENTS, Map.of("clinic", clinic.id, "name", "Ann Doe"))
        .expect(201);

    Reply task =
        desk.run(Paths.PATIENTS, "?fillBlanks=true", "ref,name,dob\nK1,Ann Doe,1980-01-01\n");

    assertThat(warnings(counted(task, 1, 0, 0)))
        .singleElement()
        .asString()
        .contains("merge the two");
  }

  @Test
  void withoutBirthDatesTheOrderOfANameCounts() {
    counted(desk.patients("name\nJames Scott\nScott James\n"), 2, 0, 0);
    counted(desk.patients("name\n\"Scott, James\"\n"), 0, 1, 0);
  }

  @Test
  void anExportComesBackUnchangedAndItsIdsAreNoReferences() {
    clinic.patient(
        Map.of("name", "Ann Doe", "phone", "+447700900411", "contactBy", "sms", "language", "es"));
    Reply twin = clinic.patient(Map.of("name", "Ann Doe"));
    String file = desk.export(Paths.PATIENTS);
    twin.submit("update", Map.of("name", "Ann Married")).expect(200);

    counted(desk.run(Paths.PATIENTS, "?fillBlanks=true", file), 0, 2, 0);
    counted(
        desk.run(
            Paths.PATIENTS, "?fillBlanks=true", "id,name\n" + twin.text("id") + ",Ann Married\n"),
        0,
        1,
        0);
    assertThat(desk.stored(Paths.PATIENTS, "reference")).containsExactly("", "");

    ImportDesk other = new ImportDesk(world.clinic(), worker);
    counted(other.patients(file), 1, 0, 1);
    assertThat(other.stored(Paths.PATIENTS, "reference", "contactBy", "language"))
        .containsExactly("|sms|es");
  }

  @Test
  void aSharedPhoneAndOneBirthDateLeaveTheSecondRowToAPerson() {
    String file = "name,dob,phone\nJo Doe,1950-02-02,222\nJo Doe,,222\nJo Doe,1980-02-02,222\n";

    assertThat(places(counted(desk.patients(file), 2, 0, 1))).containsExactly("3 reference");
  }
}
