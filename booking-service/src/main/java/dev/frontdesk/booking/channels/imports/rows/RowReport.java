package dev.frontdesk.booking.channels.imports.rows;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.channels.tasks.ImportFault;
import dev.frontdesk.booking.channels.tasks.RowOutcome;
import dev.frontdesk.booking.support.spreadsheets.CellText;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A row on its way in, and what is known so far of its outcome. */
public final class RowReport {
  private final Row row;
  private final List<ImportFault> warnings = new ArrayList<>();
  private RowOutcome.@Nullable Result result;
  private List<ImportFault> faults = List.of();
  private boolean patientAdded;
  private @Nullable UUID matched;
  private @Nullable Supplier<ObjectNode> values;

  public RowReport(Row row) {
    this.row = row;
    if (row.fault() != null) {
      reject(Problems.INVALID_FIELDS.because(row.fault()));
    }
    if (row.texts().stream().anyMatch(CellText::hasGarbledAccents)) {
      warnings.add(
          new ImportFault(row.line(), null, Messages.get("booking.import.garbled-accents")));
    }
  }

  public Row row() {
    return row;
  }

  /**
   * Takes a step with a row that has no result yet. If the step refuses the row, it is rejected.
   */
  public <T> Optional<T> attempt(Supplier<Optional<T>> step) {
    try {
      return result == null ? step.get() : Optional.empty();
    } catch (ProblemException refusal) {
      reject(refusal);
      return Optional.empty();
    }
  }

  public void end(RowOutcome.Result outcome) {
    result = outcome;
  }

  public void reject(String field, String detail) {
    reject(Problems.INVALID_FIELDS.at(field, detail));
  }

  /** Leaves out a row that needs no action. */
  public void skip(String field, String detail) {
    result = RowOutcome.Result.SKIPPED;
    faults = List.of(new ImportFault(row.line(), field, detail));
  }

  public void warn(String field, String detail) {
    warnings.add(new ImportFault(row.line(), field, detail));
  }

  public void notePatientAdded() {
    patientAdded = true;
  }

  /** The row's outcome then tells of a stored patient, which belongs in the access log. */
  public void noteMatch(UUID patient) {
    matched = patient;
  }

  /** How a preview shows the row. */
  public void showAs(Supplier<ObjectNode> stored) {
    values = stored;
  }

  public RowOutcome outcome() {
    // A warning says how a row went in, so one that did not has only its errors.
    return new RowOutcome(
        row.line(),
        requireNonNull(result),
        faults,
        faults.isEmpty() ? warnings : List.of(),
        patientAdded,
        matched,
        values);
  }

  private void reject(ProblemException refusal) {
    // A stray quotation mark swallows the lines after it, which would otherwise go unmentioned.
    String reach =
        row.lastLine() > row.line()
            ? Messages.get("booking.import.row-runs-on", row.lastLine())
            : "";
    Problem problem = refusal.problem();
    result = RowOutcome.Result.REJECTED;
    faults =
        problem.errors().isEmpty()
            ? List.of(new ImportFault(row.line(), null, problem.detail() + reach))
            : problem.errors().stream()
                .map(error -> new ImportFault(row.line(), error.field(), error.detail() + reach))
                .toList();
  }
}
