package dev.frontdesk.booking.channels.tasks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What became of one row, or would in a dry run.
 *
 * @param faults why it was rejected or skipped
 * @param warnings what a person should check
 * @param matched the stored patient whom it names
 * @param values gives the row as it would be stored, for a preview
 */
public record RowOutcome(
    int line,
    Result result,
    List<ImportFault> faults,
    List<ImportFault> warnings,
    boolean patientAdded,
    @Nullable UUID matched,
    @Nullable Supplier<ObjectNode> values) {
  /** A skipped row is a rejected one that needs no action. */
  public enum Result {
    ADDED,
    UPDATED,
    UNCHANGED,
    SKIPPED,
    REJECTED
  }
}
