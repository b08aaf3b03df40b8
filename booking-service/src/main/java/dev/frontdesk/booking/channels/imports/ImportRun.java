package dev.frontdesk.booking.channels.imports;

import dev.frontdesk.booking.channels.imports.rows.Importer;
import dev.frontdesk.booking.channels.imports.rows.RowReport;
import dev.frontdesk.booking.channels.tasks.ImportJob;
import dev.frontdesk.booking.channels.tasks.Task;
import dev.frontdesk.booking.channels.tasks.TaskQueue;
import dev.frontdesk.booking.support.spreadsheets.DateParser;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.kit.store.Transactions;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;

/**
 * One replica's run through one import file. Each piece (a batch of rows) is one transaction, which
 * writes the rows, their events and the task's counts.
 */
final class ImportRun {
  private final TaskQueue queue;
  private final UUID taskId;
  private final ImportJob job;
  private final long weight;
  private final Iterator<Row> rows;
  private final int pieceSize;
  private final Importer.Pass pass;
  private final int doneEarlier;
  private int rowsRead;

  /**
   * Prepares a run.
   *
   * @param weight what it counts against the replica's limit, in bytes
   * @param doneEarlier how many rows an earlier run has done
   */
  ImportRun(
      TaskQueue queue,
      UUID taskId,
      ImportJob job,
      long weight,
      Iterator<Row> rows,
      Importer importer,
      DateParser dates,
      int doneEarlier) {
    this.queue = queue;
    this.taskId = taskId;
    this.job = job;
    this.weight = weight;
    this.rows = rows;
    pieceSize = importer.pieceSize();
    pass = importer.begin(job, dates);
    this.doneEarlier = doneEarlier;
  }

  long weight() {
    return weight;
  }

  /**
   * Imports the next piece. Returns false once the task has ended, or another replica is further
   * on.
   */
  boolean advance() {
    boolean recalling = rowsRead < doneEarlier;
    List<Row> piece = new ArrayList<>();
    while (piece.size() < (recalling ? Math.min(pieceSize, doneEarlier - rowsRead) : pieceSize)
        && rows.hasNext()) {
      piece.add(rows.next());
    }
    boolean more =
        Transactions.call(
            () ->
                queue
                    .lockRunning(taskId)
                    // After a preview, the same task runs again with other options.
                    .filter(task -> task.job().equals(job))
                    .filter(task -> task.rowsDone() == Math.max(rowsRead, doneEarlier))
                    .map(task -> take(task, piece.stream().map(RowReport::new).toList(), recalling))
                    .orElse(false));
    rowsRead += piece.size();
    return more;
  }

  private boolean take(Task task, List<RowReport> piece, boolean recalling) {
    if (recalling && !piece.isEmpty()) {
      pass.recall(task, piece);
      queue.extendClaim(task);
      return true;
    }
    queue.beginPiece(task, pieceSize);
    pass.take(task, piece);
    queue.count(task, piece.stream().map(RowReport::outcome).toList());
    if (!rows.hasNext()) {
      queue.complete(task);
    }
    return task.isRunning();
  }
}
