package dev.frontdesk.booking.channels.tasks;

import java.util.List;

/** What became of one row, or would in a dry run. A row with faults was rejected. */
public record RowOutcome(boolean added, List<ImportFault> faults) {
  public static final RowOutcome ADDED = new RowOutcome(true, List.of());
  public static final RowOutcome UNCHANGED = new RowOutcome(false, List.of());

  public static RowOutcome rejected(List<ImportFault> faults) {
    return new RowOutcome(false, faults);
  }
}
