package dev.frontdesk.booking.channels.imports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.channels.tasks.ImportFault;
import dev.frontdesk.booking.channels.tasks.RowOutcome;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a row by the rules of a form, so that a file can hold nothing that a form would refuse. */
final class RowValidator {
  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");

  private RowValidator() {}

  /** The row's values. Throws a refusal that names each bad cell. */
  static Submission read(Row row, List<Field<?>> fields) {
    if (row.fault() != null) {
      throw Problems.INVALID_FIELDS.because(row.fault());
    }
    ObjectNode members = Json.object();
    row.cells().forEach(members::put);
    return Submission.ofForm(fields, members);
  }

  /** A field of digits that are not a quantity, which a spreadsheet may have rounded. */
  static Field<String> keptAsText(Field<String> field) {
    return new Field<>(
        field.name(),
        field.label(),
        field.meaning(),
        field
            .type()
            .check(
                text -> !ROUNDED.matcher(text).matches(),
                Message.of("booking.import.number-rounded")),
        field.required(),
        null);
  }

  static RowOutcome rejected(Row row, ProblemException refusal) {
    // A stray quotation mark swallows the lines after it, which would otherwise go unmentioned.
    String reach =
        row.lastLine() > row.line()
            ? Messages.get("booking.import.row-runs-on", row.lastLine())
            : "";
    Problem problem = refusal.problem();
    return RowOutcome.rejected(
        problem.errors().isEmpty()
            ? List.of(new ImportFault(row.line(), null, problem.detail() + reach))
            : problem.errors().stream()
                .map(error -> new ImportFault(row.line(), error.field(), error.detail() + reach))
                .toList());
  }
}
