package dev.frontdesk.booking.channels.imports.patients;

import dev.frontdesk.booking.channels.imports.rows.RowReport;
import dev.frontdesk.booking.channels.imports.rows.RowValidator;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a row of a booking file names its patient.
 *
 * @param texts the cells that may be a reference or an id, best first
 * @param reference the one of them that is surely no name
 * @param name the whole name, if the row has one
 */
public record PatientNaming(
    RowReport report, List<String> texts, @Nullable String reference, @Nullable String name) {
  public static final String PATIENT = "patient";
  public static final String PATIENT_NAME = "patientName";

  private static final Field<String> TEXT =
      RowValidator.keptAsText(Field.optional(PATIENT, Message.NONE, Values.text(200), ""));

  /** Refuses a row that names nobody. */
  public static PatientNaming of(RowReport report) {
    Row row = report.row();
    List<String> all = row.all(PATIENT).stream().map(Row.Cell::text).toList();
    // Two columns of references may number patients differently, so only the best is looked up. One
    // with a space may yet be a name.
    Optional<String> reference =
        all.stream()
            .filter(text -> !Names.isOne(text))
            .min(Comparator.comparing(text -> text.contains(" ")));
    List<String> texts =
        all.stream()
            .filter(
                text ->
                    Names.isOne(text) || text.contains(" ") || reference.orElseThrow().equals(text))
            .toList();
    texts.forEach(text -> RowValidator.read(Map.of(PATIENT, text), List.of(TEXT)));
    String name =
        row.best(PATIENT_NAME)
            .or(
                () ->
                    PersonReader.hasParts(row)
                        ? Optional.empty()
                        : all.stream().filter(Names::isOne).findFirst())
            .orElse(null);
    // An export gives the id of a patient who has no reference.
    boolean exported = row.best(PersonColumns.ID).isPresent();
    PatientNaming naming =
        new PatientNaming(
            report,
            texts,
            reference.filter(text -> !exported || Values.asId(text).isEmpty()).orElse(null),
            name);
    if (texts.isEmpty() && !naming.hasName()) {
      throw Problems.INVALID_FIELDS.at(PATIENT, Messages.get("booking.import.no-patient"));
    }
    return naming;
  }

  boolean hasName() {
    return name != null || PersonReader.hasParts(report.row());
  }
}
