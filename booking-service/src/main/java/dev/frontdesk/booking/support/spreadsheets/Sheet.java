package dev.frontdesk.booking.support.spreadsheets;

import dev.frontdesk.hypermedia.messages.Messages;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A CSV file or a worksheet whose header has been found, and whose columns have their fields. */
public final class Sheet {
  private static final int SAMPLE_ROWS = 50;

  /**
   * Matches the garbage that other alphabets become when decoded as Windows-1252. Western text does
   * not match.
   */
  private static final Pattern GARBLED =
      Pattern.compile("[¡-ÿ]{4}|\\p{L}[¨¯³¶¸¹¼¾¿]\\p{L}|\\p{L}{3}³");

  private final Table table;
  private final ColumnReader reader;
  private final Columns columns;

  private Sheet(Table table, ColumnReader reader) {
    this.table = table;
    this.reader = reader;
    List<List<String>> first =
        entries()
            .limit(SAMPLE_ROWS)
            .map(
                entry ->
                    entry.cells().stream()
                        .limit(ColumnReader.MOST_COLUMNS)
                        .map(CellText::of)
                        .toList())
            .toList();
    columns = reader.layout().settle(reader.read(table.header().entry().cells(), first));
  }

  /**
   * Opens a file, or throws {@link UnreadableFileException}. It may still lack a column: see {@link
   * #requireColumns}.
   *
   * @param chosen the sender's fields by heading
   */
  public static Sheet open(
      byte[] bytes, @Nullable Charset declared, ColumnLayout layout, Map<String, String> chosen) {
    ColumnReader reader = new ColumnReader(layout, chosen);
    Table table =
        (WorkbookFile.isOne(bytes)
                ? WorkbookFile.read(bytes, reader)
                : CsvFile.read(bytes, declared, reader))
            .filter(found -> found.header().isSure() || !found.header().holdsData())
            .orElseThrow(
                () ->
                    new UnreadableFileException(
                        null,
                        Messages.get(
                            "booking.header-row.not-found",
                            inWords(layout.missing(new Columns(List.of()))))));
    return new Sheet(table, reader);
  }

  public Columns columns() {
    return columns;
  }

  /** If not, the row that is taken for the header may be a patient's. */
  public boolean hasSureHeader() {
    return table.header().isSure();
  }

  /** Absent for a workbook. */
  public @Nullable Charset charset() {
    return table.charset();
  }

  /** What a person should know about the file as a whole. */
  public List<String> warnings() {
    return Stream.concat(
            table.warnings().stream(),
            reader.unknownChoices(columns).stream()
                .map(heading -> Messages.get("booking.sheet.no-such-heading", heading)))
        .toList();
  }

  /**
   * Whether an ignored column looks, by its heading or by some of its values, like something that
   * an import would want.
   */
  public boolean mayMatter(Column column, Collection<String> values) {
    List<String> real = values.stream().filter(value -> !CellText.isPlaceholder(value)).toList();
    return !real.isEmpty()
        && (reader.layout().headings().mayMatter(column.heading(), columns::has)
            || reader.layout().mayMatter(real, columns));
  }

  /** Whether the column's heading was recognised, or the sender has said what it is. */
  public boolean knows(Column column) {
    return column.chosen()
        || !column.isIgnored()
        || reader.layout().headings().meaningOf(column.heading()).isPresent();
  }

  /** Throws {@link UnreadableFileException} unless the columns are enough for an import. */
  public void requireColumns() {
    int line = table.header().entry().line();
    List<ColumnLayout.Need> missing = reader.layout().missing(columns);
    if (!missing.isEmpty()) {
      throw new UnreadableFileException(
          line,
          Messages.get(
              "booking.header-row.column-missing", inWords(missing), missing.get(0).field()));
    }
    for (Column column : columns.all()) {
      String written = PlainText.of(table.header().entry().cells().get(column.place()));
      for (String field : reader.layout().headings().fields()) {
        if (column.isIgnored()
            && !column.chosen()
            && written.equalsIgnoreCase(field)
            && columns.of(field).stream()
                .anyMatch(other -> other.isHeaded(field) && !other.chosen())) {
          throw new UnreadableFileException(
              line, Messages.get("booking.header-row.column-twice", field));
        }
      }
    }
  }

  /**
   * Reads from the top, one row at a time. A row that cannot be delimited or decoded throws {@link
   * UnreadableFileException}.
   */
  public Iterator<Row> rows() {
    List<Column> read =
        columns.all().stream()
            .filter(column -> !column.isIgnored())
            .sorted(Comparator.comparingInt(Column::rank))
            .toList();
    return entries().map(entry -> row(entry, read)).iterator();
  }

  private Stream<Records.Entry> entries() {
    Records.Entry header = table.header().entry();
    return table.records().get().stream()
        .filter(entry -> entry.line() > header.line())
        // Files that were joined, or printed in pages, repeat their header.
        .filter(entry -> !entry.cells().equals(header.cells()));
  }

  private Row row(Records.Entry entry, List<Column> read) {
    Map<String, List<Row.Cell>> values = new HashMap<>();
    List<String> used = new ArrayList<>();
    for (Column column : read) {
      String text =
          column.place() < entry.cells().size()
              ? CellText.of(entry.cells().get(column.place()))
              : "";
      if (!text.isEmpty()) {
        values
            .computeIfAbsent(column.field(), field -> new ArrayList<>(1))
            .add(new Row.Cell(column, text));
        used.add(text);
      }
    }
    if (table.codePageAssumed() && used.stream().anyMatch(GARBLED.asPredicate())) {
      throw new UnreadableFileException(entry.line(), Messages.get("booking.sheet.file-not-utf-8"));
    }
    return new Row(entry.line(), entry.lastLine(), entry.cells(), values, fault(entry, used));
  }

  private @Nullable String fault(Records.Entry entry, List<String> used) {
    int width = table.header().entry().cells().size();
    Charset charset = table.charset();
    // In a worksheet, a cell beside the table shifts no other.
    if (charset != null && entry.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
      return Messages.get("booking.sheet.too-many-cells");
    }
    if (charset != null
        && used.stream().anyMatch(cell -> cell.indexOf(TextDecoder.UNDECODABLE) >= 0)) {
      return Messages.get("booking.sheet.row-in-another-encoding", charset.name());
    }
    if (used.stream().anyMatch(CellText::isFormulaError)) {
      return Messages.get("booking.sheet.formula-error");
    }
    return width > 1 && CellText.areAFooter(entry.cells())
        ? Messages.get("booking.sheet.footer")
        : null;
  }

  private static String inWords(List<ColumnLayout.Need> needs) {
    return needs.stream()
        .map(need -> need.words().text())
        .reduce((some, more) -> Messages.get("booking.header-row.both", some, more))
        .orElseThrow();
  }
}
