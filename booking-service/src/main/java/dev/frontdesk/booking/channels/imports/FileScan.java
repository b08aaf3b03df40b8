package dev.frontdesk.booking.channels.imports;

import dev.frontdesk.booking.support.spreadsheets.CsvFile;
import dev.frontdesk.booking.support.spreadsheets.DateOrder;
import dev.frontdesk.booking.support.spreadsheets.DateOrderDetector;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.booking.support.spreadsheets.UnreadableFileException;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * What a first reading of a whole file finds.
 *
 * @param order the order of day and month, if it was given or any date needs it
 */
record FileScan(int rows, @Nullable DateOrder order) {
  static final int MAX_ROWS = 100_000;

  /** Throws {@link UnreadableFileException} for whatever must keep all rows out. */
  static FileScan of(CsvFile sheet, String dateColumn, @Nullable DateOrder given) {
    DateOrderDetector dates = new DateOrderDetector();
    int count = 0;
    Iterator<Row> rows = sheet.rows();
    while (rows.hasNext()) {
      Row row = rows.next();
      count++;
      if (count > MAX_ROWS) {
        throw new UnreadableFileException(row.line(), Messages.get("booking.import.too-many-rows"));
      }
      String date = row.cells().get(dateColumn);
      if (date != null && row.fault() == null) {
        dates.note(date, row.line());
      }
    }
    return new FileScan(count, given == null ? dates.order().orElse(null) : given);
  }
}
