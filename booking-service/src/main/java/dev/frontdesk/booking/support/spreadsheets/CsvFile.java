package dev.frontdesk.booking.support.spreadsheets;

import dev.frontdesk.hypermedia.messages.Messages;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A CSV file whose encoding, separator and header have been found. */
public final class CsvFile {
  /**
   * Matches the garbage that other alphabets become when decoded as Windows-1252. Western text does
   * not match.
   */
  private static final Pattern GARBLED =
      Pattern.compile("[¡-ÿ]{4}|\\p{L}[¨¯³¶¸¹¼¾¿]\\p{L}|\\p{L}{3}³");

  private final TextDecoder text;
  private final boolean codePageAssumed;
  private final HeaderRow header;

  private CsvFile(TextDecoder text, boolean codePageAssumed, HeaderRow header) {
    this.codePageAssumed = codePageAssumed;
    this.text = text;
    this.header = header;
  }

  /** Opens a file, or throws {@link UnreadableFileException}. */
  public static CsvFile open(byte[] bytes, @Nullable Charset declared, ColumnLayout layout) {
    TextDecoder text = TextDecoder.of(bytes, declared);
    boolean assumed =
        text.charset().name().equals(TextDecoder.WESTERN) && !text.charset().equals(declared);
    return new CsvFile(text, assumed, HeaderRow.find(text, layout));
  }

  public Charset charset() {
    return text.charset();
  }

  public List<String> ignoredColumns() {
    return header.others();
  }

  /**
   * Reads from the top, one row at a time. A row that cannot be delimited or decoded throws {@link
   * UnreadableFileException}.
   */
  public Iterator<Row> rows() {
    CsvRecords records = new CsvRecords(text, header.separator());
    return Stream.iterate(
            Optional.ofNullable(records.next()),
            Optional::isPresent,
            last -> Optional.ofNullable(records.next()))
        .map(Optional::orElseThrow)
        .filter(entry -> entry.line() > header.entry().line())
        // Files that were joined, or printed in pages, repeat their header.
        .filter(entry -> !entry.cells().equals(header.entry().cells()))
        .map(this::row)
        .iterator();
  }

  private Row row(CsvRecords.Entry entry) {
    Map<String, String> cells = new HashMap<>();
    header
        .places()
        .forEach(
            (column, place) -> {
              if (place < entry.cells().size() && !entry.cells().get(place).isEmpty()) {
                cells.put(column, FormulaGuard.unguard(entry.cells().get(place)));
              }
            });
    if (codePageAssumed && cells.values().stream().anyMatch(GARBLED.asPredicate())) {
      throw new UnreadableFileException(entry.line(), Messages.get("booking.sheet.file-not-utf-8"));
    }
    return new Row(entry.line(), entry.lastLine(), cells, fault(entry, cells.values()));
  }

  private @Nullable String fault(CsvRecords.Entry entry, Collection<String> used) {
    if (entry.cells().stream()
        .skip(header.entry().cells().size())
        .anyMatch(cell -> !cell.isEmpty())) {
      return Messages.get("booking.sheet.too-many-cells");
    }
    if (used.stream().anyMatch(cell -> cell.indexOf(TextDecoder.UNDECODABLE) >= 0)) {
      return Messages.get("booking.sheet.row-in-another-encoding", charset().name());
    }
    return null;
  }
}
