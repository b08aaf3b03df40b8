package dev.frontdesk.booking.imports;

import dev.frontdesk.booking.spreadsheets.DateOrder;
import dev.frontdesk.booking.spreadsheets.DateSurvey;
import dev.frontdesk.booking.spreadsheets.Row;
import dev.frontdesk.booking.spreadsheets.Sheet;
import dev.frontdesk.booking.spreadsheets.UnreadableFile;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * What a first reading of a whole file finds.
 *
 * @param order the order of day and month, if it was given or any date needs it
 */
record Survey(int rows, @Nullable DateOrder order) {
  static final int MAX_ROWS = 100_000;

  /** Throws {@link UnreadableFile} for whatever must keep all rows out. */
  static Survey of(Sheet sheet, String dateColumn, @Nullable DateOrder given) {
    DateSurvey dates = new DateSurvey();
    int count = 0;
    Iterator<Row> rows = sheet.rows();
    while (rows.hasNext()) {
      Row row = rows.next();
      count++;
      if (count > MAX_ROWS) {
        throw new UnreadableFile(
            row.line(), "The file has more than 100,000 rows. Split it before this line.");
      }
      String date = row.cells().get(dateColumn);
      if (date != null && row.fault() == null) {
        dates.note(date, row.line());
      }
    }
    return new Survey(count, given == null ? dates.order().orElse(null) : given);
  }
}
