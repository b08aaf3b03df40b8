package dev.frontdesk.booking.channels.imports;

import static dev.frontdesk.booking.channels.imports.ImportDesk.cause;
import static dev.frontdesk.booking.channels.imports.ImportDesk.counted;
import static dev.frontdesk.booking.channels.imports.ImportDesk.query;
import static dev.frontdesk.booking.channels.imports.ImportDesk.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.support.contract.Paths;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ColumnChoiceTest extends AtAnImportDesk {

  @Test
  void theTaskSaysHowEachColumnWasReadAndWarnsOfWhatMayBeLost() {
    Reply task =
        desk.patients(
            "fname,lname,Ward,Draht,Big day,Status\nAnn,Doe,A,030 5550411,1984-03-21,inactive\n");

    assertThat(task.json().path("columns").toString())
        .isEqualTo(
            "{'fname':'firstName','lname':'lastName','Ward':'','Draht':'','Big day':'','Status':''}"
                .replace('\'', '"'));
    assertThat(warnings(task))
        .satisfiesExactly(
            first -> assertThat(first).contains("\"Draht\""),
            second -> assertThat(second).contains("\"Big day\""),
            third -> assertThat(third).contains("\"Status\""));
  }

  @Test
  void theSendersChoiceWinsAndAnIgnoredColumnIsNoLongerWarnedOf() {
    Reply task =
        desk.run(
            Paths.PATIENTS,
            query("columns", "{'wer':'name','Draht':'phone','DOB':'','Typo':'email'}"),
            "Wer,Mobile,Draht,DOB\nAnn Doe,111,222,1984-03-21\nBob Doe,333,,\n");

    assertThat(desk.stored(Paths.PATIENTS, "name", "phone", "birthDate"))
        .containsExactly("Ann Doe|222|", "Bob Doe|333|");
    assertThat(warnings(task)).singleElement().asString().contains("\"Typo\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          columns  | {'a':'shoeSize'} | birthDate
          columns  | ['name']         | JSON object
          columns  | {'a':1}          | JSON object
          statuses | {'K':'gone'}     | no-show
          """)
  void aChoiceThatCannotBeMeantIsRefusedAtOnce(String option, String json, String cause) {
    Reply refusal =
        desk.post(Paths.BOOKINGS, query(option, json), "text/csv", "a\nb\n")
            .expectProblem(400, "invalid-query");

    assertThat(refusal.json().path("errors").toString()).contains(option, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          patients | Surname,DOB         | Secret,1984-03-21          | the first name
          patients | Wer,Seit            | Secret,1984-03-21          | the name
          bookings | Patient,Start       | Secret,2027-03-21 10:00    | the doctor
          bookings | Client,Doctor,Date  | Secret,jane,2027-03-21     | the time of day
          bookings | Client,Doctor,Start | Secret,jane,10:00          | the date
          """)
  void aMissingColumnIsNamedWithHowToChooseIt(
      String kind, String header, String row, String missing) {
    Reply task = desk.run("/" + kind, "", header + "\n" + row + "\n");

    assertThat(task.text("status")).isEqualTo("failed");
    assertThat(cause(task, 0)).contains("recognised for " + missing + ".", "columns=");
    assertThat(task.json().toString()).doesNotContain("Secret");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ann Secret,1984-03-21\nBob Secret,1985-04-22\n",
        "Ann,Secret\nBob,Secret\n",
        "Sue,Secret,1980-01-01,Patient,Mobile,0171 555555\n",
        "Secret,Mobile,07700 900411\n"
      })
  void aRowThatMayBeAPatientsIsNeverQuoted(String file) {
    Reply task = desk.patients(file);

    assertThat(task.text("status")).isEqualTo("failed");
    assertThat(task.json().toString()).doesNotContain("Secret");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Name,Surname                                   | Ann Doe,Doe            | Ann Doe
          Name,Surname                                   | Thomas,Thomas          | Thomas Thomas
          Nombre,Primer apellido,Segundo apellido        | María José,García,Ruiz | María José García Ruiz
          Nom du patient,Prénom du patient               | LE GOFF,Anne           | Anne LE GOFF
          First Name,Middle Name,Last Name,Display Name  | Ann,B,Doe,Annie        | Ann Doe
          First Name,Last Name,Display Name              | ,,Annie Doe            | Annie Doe
          """)
  void aNameIsPutTogetherFromItsColumns(String header, String row, String name) {
    counted(desk.patients(header + "\n" + row + "\n"), 1, 0, 0);

    assertThat(desk.stored(Paths.PATIENTS, "name")).containsExactly(name);
  }

  @Test
  void contactExportsKeepTheirBirthdaysAndPreferMobiles() {
    Reply google =
        desk.patients(
            """
            First Name,Last Name,Birthday,Phone 1 - Label,Phone 1 - Value,Phone 2 - Label,Phone 2 - Value
            Ann,Doe,--08-23,Home,111,Mobile,222 ::: 333
            """);
    desk.patients(
        "Name,Birth Year,Birth Month,Birth Day,Home Phone,Home Phone\nBob Doe,1961,8,3,,444\n");
    desk.patients("Name,Birthday,Phone,Language\nCy Doe,0/0/00,NULL,Deutsch\n");

    assertThat(warnings(google)).singleElement().asString().contains("lacks its year");
    assertThat(desk.stored(Paths.PATIENTS, "birthDate", "phone", "language"))
        .containsExactly("|222|", "1961-08-03|444|", "||de");
  }

  @Test
  void aPatientWhoHasDiedIsSkipped() {
    Reply task =
        counted(
            desk.patients(
                "FIRST,LAST,DEATHDATE\nAnn,Doe,2020-02-03\nBob,Doe,\nCy,Doe,0001-01-01\n"),
            2,
            0,
            1);

    assertThat(task.text("skipped")).isEqualTo("1");
    assertThat(task.follow("all-errors").each("line")).containsExactly("2");
    assertThat(clinic.staff.get(task.follow("all-errors").url() + "?skipped=false").each("line"))
        .isEmpty();
  }

  @Test
  void aHeadingThatOnlySoundsLikeANameOrAReferenceIsJudgedByItsValues() {
    counted(
        desk.patients("name,Last,Account No\nAnn Doe,2020-01-31,7\nBob Doe,2020-02-29,7\n"),
        2,
        0,
        0);

    assertThat(desk.stored(Paths.PATIENTS, "name", "reference"))
        .containsExactly("Ann Doe|", "Bob Doe|");
  }
}
