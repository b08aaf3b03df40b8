package dev.frontdesk.booking.channels.imports;

import dev.frontdesk.booking.channels.imports.patients.PatientImporter;
import dev.frontdesk.booking.channels.imports.rows.Importer;
import dev.frontdesk.booking.channels.imports.visits.BookingImporter;
import dev.frontdesk.booking.channels.imports.visits.StatusWords;
import dev.frontdesk.booking.channels.tasks.ImportJob;
import dev.frontdesk.booking.support.contract.ImportOptions;
import dev.frontdesk.booking.support.spreadsheets.Column;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** The importer of each kind of file. */
@Singleton
final class Importers {
  private final PatientImporter patients;
  private final BookingImporter bookings;

  Importers(PatientImporter patients, BookingImporter bookings) {
    this.patients = patients;
    this.bookings = bookings;
  }

  Importer of(ImportJob.Kind kind) {
    return switch (kind) {
      case IMPORT_PATIENTS -> patients;
      case IMPORT_BOOKINGS -> bookings;
    };
  }

  /** Refuses a form that chooses a field or a status which this kind of file does not have. */
  void requireKnownChoices(ImportJob.Kind kind, Submission form) {
    List<String> fields = of(kind).layout().headings().fields();
    if (!form.find(ImportOptions.COLUMNS).orElse(Map.of()).values().stream()
        .allMatch(field -> field.equals(Column.IGNORED) || fields.contains(field))) {
      throw form.refuse(
          ImportOptions.COLUMNS,
          Messages.get("booking.import.field-unknown", String.join(", ", fields)));
    }
    form.find(ImportOptions.STATUSES, StatusWords::new);
  }
}
