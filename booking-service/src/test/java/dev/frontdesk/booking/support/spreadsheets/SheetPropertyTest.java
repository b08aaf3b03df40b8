package dev.frontdesk.booking.support.spreadsheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

class SheetPropertyTest {
  private static final String SEED = "20270111";

  @Property(seed = SEED, tries = 600)
  void anyFileGivesRowsOrIsRefused(
      @ForAll("files") byte[] file, @ForAll("charsets") Charset declared) {
    try {
      Sheet sheet = TestSheets.open(file, declared);
      assertThat(sheet.columns().all())
          .extracting(Column::heading)
          .doesNotContain("")
          .doesNotHaveDuplicates();
      sheet
          .rows()
          .forEachRemaining(
              row -> {
                assertThat(row.line()).isBetween(2, row.lastLine());
                assertThat(row.cells().keySet()).isSubsetOf(TestSheets.FIELDS);
              });
    } catch (UnreadableFileException refusal) {
      assertThat(refusal.detail()).hasSizeBetween(10, 200).doesNotContain("Zoë");
    }
  }

  @Property(seed = SEED, tries = 300)
  void theHeaderIsFoundInAnyOrderWithAnySeparatorBelowATitle(
      @ForAll("headings") List<String> headings, @ForAll("separators") String separator) {
    List<String> cells = headings.stream().map(heading -> "of " + heading.strip()).toList();
    String file =
        "Patients\n\n" + String.join(separator, headings) + "\r\n" + String.join(separator, cells);

    assertThat(TestSheets.open(file.getBytes(UTF_8), null).rows().next().cells())
        .isEqualTo(Map.of("name", "of NAME", "birthDate", "of D.O.B.", "phone", "of Phone"));
  }

  /** Each of these rows could be the header, and takes 25 times its size once it is in cells. */
  @Example
  void theSearchForTheHeaderFitsASmallHeap() throws IOException, InterruptedException {
    Process search =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                WideRows.class.getName())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(search.getInputStream().readAllBytes(), UTF_8))
        .endsWith("true with rows");
    assertThat(search.waitFor()).isZero();
  }

  static final class WideRows {
    private WideRows() {}

    public static void main(String[] arguments) {
      byte[] file =
          (("name" + ",x".repeat(45_000) + "\n").repeat(50)
                  + ("Ann" + ",x".repeat(45_000) + "\n").repeat(50))
              .getBytes(UTF_8);
      System.out.print(TestSheets.open(file, null).rows().hasNext() + " with rows");
    }
  }

  @Provide
  Arbitrary<byte[]> files() {
    Arbitrary<String> piece =
        Combinators.combine(
                Arbitraries.of(
                    "name",
                    "Name,DOB,phone\n",
                    "Zoë",
                    ",",
                    ";",
                    "\t",
                    "|",
                    "\"",
                    "\"\"",
                    "\n",
                    "\r",
                    " ",
                    "\0",
                    "\uD800",
                    "\uFEFF",
                    "\uFFFF",
                    "'",
                    "=\"",
                    ";'",
                    "\u001B$)A\u000E"),
                Arbitraries.frequency(Tuple.of(60, 1), Tuple.of(5, 3), Tuple.of(1, 6000)))
            .as(String::repeat);
    Arbitrary<byte[]> text =
        Combinators.combine(
                Arbitraries.of("", "name,dob\n", "\uFEFFname;phone\r\n"),
                piece.list().ofMaxSize(12),
                Arbitraries.of(
                    UTF_8,
                    StandardCharsets.UTF_16LE,
                    StandardCharsets.ISO_8859_1,
                    Charset.forName("UTF-32BE")),
                Arbitraries.integers().between(0, 3))
            .as(
                (header, pieces, charset, cut) -> {
                  byte[] bytes = (header + String.join("", pieces)).getBytes(charset);
                  return Arrays.copyOf(bytes, Math.max(0, bytes.length - cut));
                });
    return Arbitraries.oneOf(
        text, text, text, Arbitraries.bytes().array(byte[].class).ofMaxSize(40));
  }

  @Provide
  Arbitrary<Charset> charsets() {
    return Arbitraries.of(Charset.availableCharsets().values()).injectNull(0.5);
  }

  @Provide
  Arbitrary<List<String>> headings() {
    return Arbitraries.shuffle("NAME", " D.O.B. ", "Phone", "Notes");
  }

  @Provide
  Arbitrary<String> separators() {
    return Arbitraries.of(",", ";", "\t", "|");
  }
}
