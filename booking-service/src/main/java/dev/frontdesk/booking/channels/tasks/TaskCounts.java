package dev.frontdesk.booking.channels.tasks;

import jakarta.persistence.Embeddable;
import java.util.List;

/**
 * How many rows have had which result.
 *
 * @param skipped is part of {@code rejected}
 * @param patientsAdded the patients that a booking file has made
 */
@Embeddable
public record TaskCounts(
    int added, int updated, int unchanged, int rejected, int skipped, int patientsAdded) {
  static final TaskCounts NONE = new TaskCounts(0, 0, 0, 0, 0, 0);

  TaskCounts plus(List<RowOutcome> rows) {
    int moreSkipped = count(rows, RowOutcome.Result.SKIPPED);
    return new TaskCounts(
        added + count(rows, RowOutcome.Result.ADDED),
        updated + count(rows, RowOutcome.Result.UPDATED),
        unchanged + count(rows, RowOutcome.Result.UNCHANGED),
        rejected + count(rows, RowOutcome.Result.REJECTED) + moreSkipped,
        skipped + moreSkipped,
        patientsAdded + (int) rows.stream().filter(RowOutcome::patientAdded).count());
  }

  int rows() {
    return added + updated + unchanged + rejected;
  }

  private static int count(List<RowOutcome> rows, RowOutcome.Result result) {
    return (int) rows.stream().filter(row -> row.result() == result).count();
  }
}
