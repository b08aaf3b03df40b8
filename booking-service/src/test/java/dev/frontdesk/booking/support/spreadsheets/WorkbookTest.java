package dev.frontdesk.booking.support.spreadsheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String HEADER = "<row r='1'><c t='s'><v>0</v></c></row>";

  /** Styles 1 to 5: a date, a date and time, a time, five digits, and an amount with words. */
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-407]dd\\.mm\\.yyyy\\ hh:mm;@'/><numFmt numFmtId='165' formatCode='00000'/>
      <numFmt numFmtId='166' formatCode='[Red]0" days"'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/>
      <xf numFmtId='20'/><xf numFmtId='165'/><xf numFmtId='166'/></cellXfs></styleSheet>\
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          false | <c s='1'><v>22516</v></c>                      | 1961-08-23
          true  | <c s='1'><v>21054</v></c>                      | 1961-08-23
          false | <c s='2'><v>46462.416666666657</v></c>         | 2027-03-16 10:00
          true  | <c s='2'><v>45000.999999999</v></c>            | 2027-03-17 00:00
          true  | <c s='3'><v>0.59375</v></c>                    | 14:15
          false | <c><v>1.00234E5</v></c>                        | 100234
          false | <c><v>447700900411</v></c>                     | 447700900411
          false | <c><v>1.2345678901234568E+17</v></c>           | 1.234568E+17
          false | <c s='4'><v>17</v></c>                         | 00017
          false | <c s='5'><v>30.000000000000004</v></c>         | 30
          false | <c s='1'><f>B2+1</f><v>22516</v></c>           | 1961-08-23
          false | <c t='str'><f>B2</f><v> Ann_x0020_Doe </v></c> | Ann Doe
          false | <c t='b'><v>1</v></c>                          | true
          """)
  void aCellIsTheTextThatItStandsFor(boolean from1904, String cell, String text) {
    assertThat(TestSheets.rows(workbook(from1904, HEADER + "<row r='4'>" + cell + "</row>")))
        .extracting(Row::line, Row::cells)
        .containsExactly(tuple(4, Map.of("name", text)));
  }

  @Test
  void theFirstSheetWithAHeaderIsReadAndALaterOneIsMentioned() {
    Sheet sheet =
        TestSheets.open(
            workbook(false, row("Read me first"), HEADER + row("Ann"), HEADER + row("Bob")), null);

    assertThat(sheet.rows())
        .toIterable()
        .extracting(Row::cells)
        .containsExactly(Map.of("name", "Ann"));
    assertThat(sheet.warnings()).singleElement().asString().contains("Only sheet 2", "sheet 3");
  }

  @Test
  void aFormulaWithAnErrorOrWithoutAValueIsNotReadInSilence() {
    Sheet sheet =
        TestSheets.open(
            workbook(
                false,
                HEADER
                    + "<row><c"
                    + " t='e'><f>X</f><v>#REF!</v></c></row><row><c><f>1+1</f><v/></c></row>"),
            null);

    assertThat(sheet.rows().next().fault()).contains("spreadsheet's error");
    assertThat(sheet.warnings()).singleElement().asString().contains("no stored value");
  }

  @Test
  void anXlsIsRefusedWithWhatToDo() {
    assertRefused(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), "save it as .xlsx or CSV");
  }

  @Test
  void aWorkbookThatUnpacksTooFarIsRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      for (int mebibyte = 0; mebibyte <= WorkbookScan.MAX_UNPACKED_MIB; mebibyte++) {
        zip.write(new byte[1 << 20]);
      }
    }

    assertRefused(bytes.toByteArray(), "more than 200 MiB");
  }

  /** With each of these, the library would allocate until the heap is full. */
  @Test
  void soIsOneThatWouldFillTheMemory() {
    assertRefused(workbook(false, HEADER + "<row><c t='s'><v>2000000000</v></c></row>"), "damaged");
    assertRefused(workbook(false, HEADER + "<row><c r='ZZZZZZ2'><v>1</v></c></row>"), "damaged");
    assertRefused(
        workbook(false, HEADER + "<row>" + "<c/>".repeat(1 << 20) + "</row>"), "too large");
  }

  @Test
  void aFileThatIsCutShortIsRefused() {
    byte[] whole = workbook(false, HEADER + row("Ann"));

    assertRefused(Arrays.copyOf(whole, whole.length / 2), "damaged");
    assertRefused(workbook(false, HEADER + row("Ann") + "<row><c>"), "damaged");
  }

  private static void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> TestSheets.rows(file))
        .isInstanceOf(UnreadableFileException.class)
        .hasMessageContaining(cause);
  }

  private static String row(String text) {
    return "<row><c t='inlineStr'><is><t>" + text + "</t></is></c></row>";
  }

  private static byte[] workbook(boolean from1904, String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder targets = new StringBuilder();
    for (int number = 1; number <= sheets.length; number++) {
      list.append("<sheet name='S%d' r:id='r%d'/>".formatted(number, number));
      targets.append("<Relationship Id='r%d' Target='sheet%d.xml'/>".formatted(number, number));
      parts.put(
          "xl/sheet" + number + ".xml",
          "<worksheet xmlns='"
              + MAIN
              + "'><sheetData>"
              + sheets[number - 1]
              + "</sheetData></worksheet>");
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/styles.xml' ContentType='%sstyles+xml'/><Override PartName='/xl/sharedStrings.xml' ContentType='%ssharedStrings+xml'/></Types>"
            .formatted(TYPE, TYPE));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><workbookPr date1904='%s'/><sheets>%s</sheets></workbook>"
            .formatted(from1904, list));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + targets + "</Relationships>");
    parts.put("xl/styles.xml", STYLES);
    parts.put("xl/sharedStrings.xml", "<sst><si><t>Name</t></si></sst>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
