package dev.frontdesk.booking.channels.imports;

import dev.frontdesk.booking.channels.tasks.Task;
import dev.frontdesk.booking.channels.tasks.TaskQueue;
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
  private final int fileSize;
  private final Iterator<Row> rows;
  private final int pieceSize;
  private final Importer.Pass pass;
  private int rowsDone;

  ImportRun(
      TaskQueue queue,
      UUID taskId,
      int fileSize,
      Iterator<Row> rows,
      int pieceSize,
      Importer.Pass pass) {
    this.queue = queue;
    this.taskId = taskId;
    this.fileSize = fileSize;
    this.rows = rows;
    this.pieceSize = pieceSize;
    this.pass = pass;
  }

  int fileSize() {
    return fileSize;
  }

  /** Passes over the rows that an earlier run has done. */
  ImportRun after(int done) {
    while (rowsDone < done) {
      rows.next();
      rowsDone++;
    }
    return this;
  }

  /**
   * Imports the next piece. Returns false once the task has ended, or another replica is further
   * on.
   */
  boolean advance() {
    List<Row> piece = new ArrayList<>();
    while (piece.size() < pieceSize && rows.hasNext()) {
      piece.add(rows.next());
    }
    boolean more =
        Transactions.call(
            () ->
                queue
                    .lockRunning(taskId)
                    .filter(task -> task.rowsDone() == rowsDone)
                    .map(task -> take(task, piece))
                    .orElse(false));
    rowsDone += piece.size();
    return more;
  }

  private boolean take(Task task, List<Row> piece) {
    queue.beginPiece(task, pieceSize);
    queue.count(task, pass.take(task, piece));
    if (!rows.hasNext()) {
      queue.complete(task);
    }
    return task.isRunning();
  }
}
