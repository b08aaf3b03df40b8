package dev.frontdesk.booking.channels.imports;

import dev.frontdesk.booking.channels.tasks.RowOutcome;
import dev.frontdesk.booking.channels.tasks.Task;
import dev.frontdesk.booking.support.spreadsheets.ColumnLayout;
import dev.frontdesk.booking.support.spreadsheets.DateParser;
import dev.frontdesk.booking.support.spreadsheets.Row;
import java.util.List;

/** Imports the rows of one kind of file: patients or bookings. */
interface Importer {
  ColumnLayout layout();

  /** The column whose dates tell the order of day and month. */
  String dateColumn();

  /** How many rows go into one transaction. */
  int pieceSize();

  /** Begins one pass over a file. In a dry run, the pass remembers what it would have added. */
  Pass begin(DateParser dates);

  /** One pass over one file. */
  @FunctionalInterface
  interface Pass {
    /**
     * Takes the next rows in the present transaction, and gives their outcomes in the same order.
     */
    List<RowOutcome> take(Task task, List<Row> rows);
  }
}
