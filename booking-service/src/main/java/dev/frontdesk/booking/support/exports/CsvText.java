package dev.frontdesk.booking.support.exports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a file as spreadsheets read it. */
public final class CsvText {
  /** Without it, Excel reads UTF-8 as the local code page. */
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private CsvText() {}

  public static String header(List<String> names) {
    return BYTE_ORDER_MARK + lines(List.of(names));
  }

  public static String lines(List<List<String>> rows) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
      printer.printRecords(rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
