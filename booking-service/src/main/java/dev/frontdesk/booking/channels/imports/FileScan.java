package dev.frontdesk.booking.channels.imports;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.channels.imports.rows.Importer;
import dev.frontdesk.booking.channels.imports.visits.StatusWords;
import dev.frontdesk.booking.channels.tasks.ImportFault;
import dev.frontdesk.booking.channels.tasks.ImportJob;
import dev.frontdesk.booking.channels.tasks.Survey;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.support.spreadsheets.CellText;
import dev.frontdesk.booking.support.spreadsheets.Column;
import dev.frontdesk.booking.support.spreadsheets.DateOrder;
import dev.frontdesk.booking.support.spreadsheets.DateOrderDetector;
import dev.frontdesk.booking.support.spreadsheets.PlainText;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.booking.support.spreadsheets.Sheet;
import dev.frontdesk.booking.support.spreadsheets.UnreadableFileException;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A first reading of a whole file, which changes nothing. */
final class FileScan {
  static final int MAX_ROWS = 100_000;

  private static final String STATUS = "status";
  private static final int SAMPLES = 20;
  private static final int SAMPLES_SHOWN = 3;
  private static final int LONGEST_SAMPLE = 60;
  private static final int MOST_STATUSES = 50;

  private final Sheet sheet;
  private final ImportJob job;
  private final List<String> fields;
  private final DateOrderDetector dates = new DateOrderDetector();
  private final List<Set<String>> samples = new ArrayList<>();
  private final Map<String, Integer> statuses = new LinkedHashMap<>();
  private int rows;

  /** Throws {@link UnreadableFileException} for a fault that no option can mend. */
  FileScan(Sheet sheet, Importer importer, ImportJob job) {
    this.sheet = sheet;
    this.job = job;
    fields = importer.layout().headings().fields();
    sheet.columns().all().forEach(column -> samples.add(new LinkedHashSet<>()));
    sheet
        .rows()
        .forEachRemaining(
            row -> {
              note(row);
              if (row.fault() == null) {
                importer.noteDates(row, dates);
              }
            });
  }

  int rows() {
    return rows;
  }

  /**
   * The order of day and month, if one was given or found. Throws {@link UnreadableFileException}
   * if one is needed and missing.
   */
  @Nullable DateOrder dateOrder() {
    return job.dateOrder() == null ? dates.order().orElse(null) : job.dateOrder();
  }

  Survey survey() {
    Map<String, String> columns = new LinkedHashMap<>();
    List<ImportFault> warnings = new ArrayList<>();
    sheet.warnings().forEach(warning -> warnings.add(new ImportFault(null, null, warning)));
    if (job.dateOrder() == null && dates.goesByCustom()) {
      warnings.add(new ImportFault(null, null, Messages.get("booking.import.day-first-by-custom")));
    }
    for (Column column : sheet.hasSureHeader() ? shownColumns() : List.<Column>of()) {
      columns.put(column.heading(), column.field());
      if (column.isIgnored()
          && !column.chosen()
          && sheet.mayMatter(column, samples.get(column.place()))) {
        warnings.add(
            new ImportFault(
                null, null, Messages.get("booking.import.column-ignored", column.heading())));
      }
    }
    return new Survey(rows, sheet.charset(), columns, warnings, preview());
  }

  private void note(Row row) {
    if (++rows > MAX_ROWS) {
      throw new UnreadableFileException(row.line(), Messages.get("booking.import.too-many-rows"));
    }
    for (int place = 0; place < Math.min(samples.size(), row.texts().size()); place++) {
      if (samples.get(place).size() < SAMPLES) {
        String text = CellText.of(row.texts().get(place));
        if (!text.isEmpty()) {
          samples.get(place).add(PlainText.excerpt(text, LONGEST_SAMPLE));
        }
      }
    }
    row.best(STATUS)
        .map(StatusWords::shown)
        .filter(word -> statuses.size() < MOST_STATUSES || statuses.containsKey(word))
        .ifPresent(word -> statuses.merge(word, 1, Integer::sum));
  }

  /** All but those that have neither a heading nor a value. */
  private List<Column> shownColumns() {
    return sheet.columns().all().stream()
        .filter(column -> column.hasHeading() || !samples.get(column.place()).isEmpty())
        .toList();
  }

  private ObjectNode preview() {
    ObjectNode preview = Json.object();
    ArrayNode columns = preview.putArray("columns");
    for (Column column : shownColumns()) {
      ArrayNode values =
          columns
              .addObject()
              .put("heading", column.heading())
              .put("field", column.field())
              .put("known", sheet.knows(column))
              .putArray("samples");
      samples.get(column.place()).stream().limit(SAMPLES_SHOWN).forEach(values::add);
    }
    fields.forEach(preview.putArray("fields")::add);
    ArrayNode words = preview.putArray("statuses");
    StatusWords meanings = new StatusWords(job.statuses());
    statuses.forEach(
        (word, count) -> {
          Optional<BookingStatus> status = meanings.meaningOf(word);
          words
              .addObject()
              .put("word", word)
              .put("status", Values.word(status.orElse(BookingStatus.BOOKED)))
              .put("known", status.isPresent())
              .put("rows", count);
        });
    preview.putArray("rows");
    return preview;
  }
}
