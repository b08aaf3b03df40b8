package dev.frontdesk.booking.support.spreadsheets;

import dev.frontdesk.hypermedia.messages.Messages;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The row that names the columns.
 *
 * @param places where each known column is, counted from zero
 */
record HeaderRow(char separator, CsvRecords.Entry entry, Map<String, Integer> places) {
  private static final String SEPARATORS = ",;\t|";
  private static final int ROWS_SEARCHED = 50;
  private static final Comparator<HeaderRow> BEST_FIRST =
      Comparator.<HeaderRow>comparingInt(header -> -header.places.size())
          .thenComparingInt(header -> header.entry.line());

  /**
   * Finds the header: among the first rows, tried with each separator, the one that names the most
   * known columns. So a title above the header does no harm.
   */
  static HeaderRow find(TextDecoder text, ColumnLayout layout) {
    HeaderRow best =
        SEPARATORS
            .chars()
            .mapToObj(separator -> bestWith(text, (char) separator, layout))
            .flatMap(Optional::stream)
            .min(BEST_FIRST)
            .orElseThrow(
                () ->
                    new UnreadableFileException(
                        null, Messages.get("booking.header-row.not-found", layout.needs().text())));
    best.check(layout);
    return best;
  }

  /** The headings of the columns that are not read. */
  List<String> others() {
    return IntStream.range(0, entry.cells().size())
        .filter(place -> !places.containsValue(place))
        .mapToObj(entry.cells()::get)
        .filter(heading -> !heading.isEmpty())
        .toList();
  }

  /** Keeps one row at a time, since a row of many short cells takes megabytes. */
  private static Optional<HeaderRow> bestWith(
      TextDecoder text, char separator, ColumnLayout layout) {
    Optional<HeaderRow> found = Optional.empty();
    CsvRecords records = new CsvRecords(text, separator);
    try {
      for (int count = 0; count < ROWS_SEARCHED; count++) {
        CsvRecords.Entry entry = records.next();
        if (entry == null) {
          break;
        }
        Map<String, Integer> places = new HashMap<>();
        place(entry.cells(), layout::named, places);
        place(entry.cells(), layout::meant, places);
        if (places.size() > found.map(header -> header.places.size()).orElse(0)) {
          found = Optional.of(new HeaderRow(separator, entry, places));
        }
      }
      return found;
    } catch (UnreadableFileException e) {
      // The separator may be the wrong one. With the right one, reading the rows reports this.
      return found;
    }
  }

  private static void place(
      List<String> headings,
      Function<String, Optional<String>> column,
      Map<String, Integer> places) {
    IntStream.range(0, headings.size())
        .forEach(
            place ->
                column
                    .apply(headings.get(place))
                    .ifPresent(name -> places.putIfAbsent(name, place)));
  }

  private void check(ColumnLayout layout) {
    if (!layout.enough().test(places.keySet())) {
      throw new UnreadableFileException(
          entry.line(), Messages.get("booking.header-row.column-missing", layout.needs().text()));
    }
    for (String heading : others()) {
      Optional<String> twice = layout.named(heading);
      if (twice.isPresent()) {
        throw new UnreadableFileException(
            entry.line(), Messages.get("booking.header-row.column-twice", twice.get()));
      }
    }
  }
}
