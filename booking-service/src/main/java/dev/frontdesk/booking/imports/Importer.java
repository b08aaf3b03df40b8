package dev.frontdesk.booking.imports;

import dev.frontdesk.booking.spreadsheets.Dates;
import dev.frontdesk.booking.spreadsheets.Layout;
import dev.frontdesk.booking.spreadsheets.Row;
import dev.frontdesk.booking.tasks.RowOutcome;
import dev.frontdesk.booking.tasks.Task;
import java.util.List;

/** Takes in the rows of one kind of file. */
interface Importer {
  Layout layout();

  /** The column whose dates tell the order of day and month. */
  String dateColumn();

  /** How many rows go into one transaction. */
  int pieceSize();

  /** Begins one pass over a file. In a dry run, the pass remembers what it would have added. */
  Pass begin(Dates dates);

  /** One pass over one file. */
  @FunctionalInterface
  interface Pass {
    /**
     * Takes the next rows in the present transaction, and gives their outcomes in the same order.
     */
    List<RowOutcome> take(Task task, List<Row> rows);
  }
}
