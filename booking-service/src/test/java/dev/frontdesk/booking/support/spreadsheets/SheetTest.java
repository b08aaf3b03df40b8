package dev.frontdesk.booking.support.spreadsheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void theEncodingIsFound(String charset, boolean marked) {
    Sheet sheet =
        TestSheets.open(
            ((marked ? "\uFEFF" : "") + "name\r\nŠárka O’Neill\r\n")
                .getBytes(Charset.forName(charset)),
            UTF_8);

    assertThat(sheet.rows().next().cells()).isEqualTo(Map.of("name", "Šárka O’Neill"));
    assertThat(sheet.charset().name()).isEqualTo(charset);
  }

  @Test
  void theLabelThatClientsPutOnAnyFileIsNotBelieved() {
    assertThat(TestSheets.open("name\nÄnne".getBytes(UTF_8), ISO_8859_1).rows().next().cells())
        .containsValue("Änne");
  }

  @Test
  void aDeclaredCodePageIsUsed() {
    Charset polish = Charset.forName("windows-1250");

    assertThat(TestSheets.open("name\nŁukasz".getBytes(polish), polish).rows().next().cells())
        .containsValue("Łukasz");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Анна", "windows-1250,Michał", "windows-1253,Νίκος", "GBK,张伟芳"})
  void anotherCodePageIsNotTakenForTheWesternOne(String charset, String name) {
    Sheet sheet = TestSheets.open(("name\n" + name).getBytes(Charset.forName(charset)), null);

    assertThatThrownBy(() -> sheet.rows().next()).hasMessageContaining("name its charset");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Conceição", "Þórður", "Jääskeläinen", "Mª D´Souza", "38°C"})
  void westernTextIsNotTakenForAnotherCodePage(String text) {
    byte[] file = ("name\n" + text).getBytes(Charset.forName("windows-1252"));

    assertThat(TestSheets.open(file, null).rows().next().cells()).containsValue(text);
  }

  @Test
  void aBrokenByteCostsOnlyItsRow() {
    String utf8 = new String("name\nÄnne Brückel\n".getBytes(UTF_8), ISO_8859_1);
    Iterator<Row> rows = TestSheets.open((utf8 + "José\n").getBytes(ISO_8859_1), null).rows();

    assertThat(rows.next().cells()).containsValue("Änne Brückel");
    assertThat(rows.next().fault()).contains("not UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,birthDate\n007,1\n",
        "NAME;Birth Date\r\n007;1",
        "birth_date\t Name \r1\t007\r",
        "sep=;\nname;DOB\n007;1\n",
        "Patients, by name\n\n,,\n,name,notes,birth-date\n,,,\n, 007 ,x,1,,\n\n",
        "name,birthDate\n=\"007\",\"1\"\nname,birthDate\n"
      })
  void separatorsTitlesAndHeadingsDoNotChangeARow(String file) {
    assertThat(rows(file))
        .extracting(Row::cells, Row::fault)
        .containsExactly(tuple(Map.of("name", "007", "birthDate", "1"), null));
  }

  @Test
  void linesAreThoseOfTheFile() {
    assertThat(rows("Title\r\n\r\nname,notes\r\nA,\"one\r\ntwo\"\r\n\r\nB,\r\nC,x"))
        .extracting(Row::line, Row::lastLine)
        .containsExactly(tuple(4, 5), tuple(7, 7), tuple(8, 8));
  }

  @Test
  void aSeparatorInsideANameDoesNotShiftTheCells() {
    assertThat(rows("name,birthDate\nDoe, John,1980-01-01").get(0).fault())
        .contains("more cells than the header");
  }

  @Test
  void aTotalIsNoPatientButAPageIs() {
    assertThat(rows("name,birthDate\nPage,1980-01-01\nTotal,2\nPage 1 of 1,\n"))
        .extracting(row -> row.fault() != null)
        .containsExactly(false, true, true);
  }

  @Test
  void aFaultOfTheWholeFileNamesItsCause() {
    assertUnreadable("", null, "No header row");
    assertUnreadable("PK\3\4", null, "workbook");
    assertUnreadable("<html><table><tr><td>name", null, "web page");
    assertUnreadable("Title\nbirthDate\n1", 2, "recognised for the name");
    assertUnreadable("name,Name\nA,B", 1, "name twice");
    assertUnreadable("name\nA\n\"B\nC\n", 3, "never closed");
    assertUnreadable("name\nA\n" + ",".repeat(200_000), 3, "more than 100000 characters");
  }

  private static void assertUnreadable(String file, Integer line, String cause) {
    assertThatExceptionOfType(UnreadableFileException.class)
        .isThrownBy(() -> rows(file))
        .withMessageContaining(cause)
        .extracting(UnreadableFileException::line)
        .isEqualTo(line);
  }

  private static List<Row> rows(String file) {
    return TestSheets.rows(file.getBytes(UTF_8));
  }
}
