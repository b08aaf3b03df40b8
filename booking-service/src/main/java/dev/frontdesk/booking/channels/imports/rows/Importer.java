package dev.frontdesk.booking.channels.imports.rows;

import dev.frontdesk.booking.channels.tasks.ImportJob;
import dev.frontdesk.booking.channels.tasks.Task;
import dev.frontdesk.booking.support.spreadsheets.ColumnLayout;
import dev.frontdesk.booking.support.spreadsheets.DateOrderDetector;
import dev.frontdesk.booking.support.spreadsheets.DateParser;
import dev.frontdesk.booking.support.spreadsheets.Row;
import java.util.List;

/** Imports the rows of one kind of file: patients or bookings. */
public interface Importer {
  ColumnLayout layout();

  /** Tells the detector of the row's dates. */
  void noteDates(Row row, DateOrderDetector detector);

  /** How many rows go into one transaction. */
  int pieceSize();

  /** Begins one pass over a file. In a dry run, the pass remembers what it would have added. */
  Pass begin(ImportJob job, DateParser dates);

  /**
   * One pass over one file. Both methods need a transaction, and may be called again with the same
   * rows if that fails.
   */
  interface Pass {
    /** Takes the next rows, and says in each one's report what became of it. */
    void take(Task task, List<RowReport> rows);

    /** Learns again who the rows are that an earlier run has taken. It changes nothing. */
    void recall(Task task, List<RowReport> rows);
  }
}
