package dev.frontdesk.booking.support.spreadsheets;

import dev.frontdesk.hypermedia.messages.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the first sheet of an Excel workbook that has a header. */
final class WorkbookFile {
  private static final String ZIP = "504b0304";

  /** The container of .xls files, and of any workbook with a password. */
  private static final String COMPOUND_FILE = "d0cf11e0";

  private static final int MOST_SHEETS = 50;

  private WorkbookFile() {}

  static boolean isOne(byte[] bytes) {
    return Set.of(ZIP, COMPOUND_FILE).contains(opening(bytes));
  }

  static Optional<Table> read(byte[] bytes, ColumnReader reader) {
    if (opening(bytes).equals(COMPOUND_FILE)) {
      throw new UnreadableFileException(null, Messages.get("booking.workbook.old-or-locked"));
    }
    WorkbookScan scan = WorkbookScan.of(bytes);
    // Given a stream, the library would hold more copies of the workbook in memory.
    Path file = temporaryCopy(bytes);
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(scan.hasStyles(), true))) {
      // Where the system allows it, the open file loses its name now, so that a crash leaves no
      // copy.
      delete(file);
      return firstTable(workbook, reader, scan);
    } catch (UnreadableFileException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged part with whatever exception it runs into.
      throw WorkbookScan.damaged();
    } finally {
      delete(file);
    }
  }

  private static Optional<Table> firstTable(
      ReadableWorkbook workbook, ColumnReader reader, WorkbookScan scan) throws IOException {
    List<Candidate> candidates = new ArrayList<>();
    for (org.dhatim.fastexcel.reader.Sheet sheet :
        workbook
            .getSheets()
            .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
            .limit(MOST_SHEETS)
            .toList()) {
      try (WorksheetRecords records = new WorksheetRecords(sheet)) {
        HeaderRow.find(records, reader)
            .ifPresent(header -> candidates.add(new Candidate(sheet, header)));
      }
    }
    List<Candidate> complete = candidates.stream().filter(each -> each.header().enough()).toList();
    Optional<Candidate> best =
        complete.stream()
            .findFirst()
            .or(
                () ->
                    candidates.stream()
                        .reduce((one, other) -> other.header().beats(one.header()) ? other : one));
    if (best.isEmpty()) {
      return Optional.empty();
    }
    List<String> warnings = new ArrayList<>();
    if (complete.size() > 1) {
      warnings.add(
          Messages.get(
              "booking.workbook.other-sheets", complete.get(0).number(), complete.get(1).number()));
    }
    if (scan.lacksFormulaValues()) {
      warnings.add(Messages.get("booking.workbook.formulas-without-values"));
    }
    try (WorksheetRecords records = new WorksheetRecords(best.get().sheet())) {
      PackedRecords packed = new PackedRecords(records);
      if (records.metHiddenRows()) {
        warnings.add(Messages.get("booking.workbook.hidden-rows"));
      }
      return Optional.of(new Table(packed::open, best.get().header(), null, false, warnings));
    }
  }

  private record Candidate(org.dhatim.fastexcel.reader.Sheet sheet, HeaderRow header) {
    /** A sheet's name may be a patient's. */
    int number() {
      return sheet.getIndex() + 1;
    }
  }

  private static String opening(byte[] bytes) {
    return HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
  }

  private static Path temporaryCopy(byte[] bytes) {
    try {
      Path file = Files.createTempFile("frontdesk-import", ".xlsx");
      try {
        return Files.write(file, bytes);
      } catch (IOException e) {
        delete(file);
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void delete(Path file) {
    if (!file.toFile().delete() && Files.exists(file)) {
      file.toFile().deleteOnExit();
    }
  }
}
