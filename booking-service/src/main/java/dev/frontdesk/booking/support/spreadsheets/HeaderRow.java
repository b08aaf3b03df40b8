package dev.frontdesk.booking.support.spreadsheets;

import java.util.List;
import java.util.Optional;

/**
 * A row that may be the one that names the columns.
 *
 * @param known how many different fields its cells name
 * @param enough whether they are all that an import needs
 * @param leadsWithOne whether its first cell names one
 */
record HeaderRow(Records.Entry entry, int known, boolean enough, boolean leadsWithOne) {
  private static final int ROWS_SEARCHED = 50;

  /**
   * Among the first rows, the one that names the most fields, so a title above it does no harm. If
   * none names any, it is the first of the table's width.
   */
  static Optional<HeaderRow> find(Records records, ColumnReader reader) {
    // Keeps one row at a time, since a row of many short cells takes megabytes.
    HeaderRow best = null;
    try {
      for (int count = 0; count < ROWS_SEARCHED; count++) {
        Records.Entry entry = records.next();
        if (entry == null) {
          break;
        }
        HeaderRow row = of(entry, reader);
        best = best == null || row.beats(best) ? row : best;
      }
    } catch (UnreadableFileException e) {
      // The separator may be the wrong one. With the right one, reading the rows reports this.
      return Optional.ofNullable(best);
    }
    return Optional.ofNullable(best);
  }

  private static HeaderRow of(Records.Entry entry, ColumnReader reader) {
    Columns columns = reader.read(entry.cells(), List.of());
    long known =
        columns.all().stream()
            .filter(column -> !column.isIgnored())
            .map(Column::field)
            .distinct()
            .count();
    return new HeaderRow(
        entry,
        (int) known,
        reader.layout().missing(columns).isEmpty(),
        columns.all().stream().filter(Column::hasHeading).limit(1).noneMatch(Column::isIgnored));
  }

  /** Whether this row is more likely the header than one that was found before it. */
  boolean beats(HeaderRow earlier) {
    if (isSure() || earlier.isSure()) {
      boolean better =
          known > earlier.known || (known == earlier.known && entry.line() < earlier.entry.line());
      return isSure() && (better || !earlier.isSure());
    }
    boolean belowATitle =
        width() > earlier.width() && (earlier.width() <= 2 || width() >= 2 * earlier.width());
    return belowATitle || (known > earlier.known && width() >= earlier.width() && !holdsData());
  }

  /**
   * Whether its cells can be stored and shown as headings, with no fear that they are a patient's
   * details.
   */
  boolean isSure() {
    // A header may end in dates, and a patient's row may hold a word such as "Mobile".
    return (enough && known > 1 && leadsWithOne) || ((enough || known > 1) && !holdsData());
  }

  boolean holdsData() {
    return entry.cells().stream()
        .limit(ColumnReader.MOST_COLUMNS)
        .anyMatch(cell -> CellKind.of(cell) != CellKind.TEXT);
  }

  private long width() {
    return entry.cells().stream().filter(cell -> !cell.isEmpty()).count();
  }
}
