package dev.frontdesk.booking.support.spreadsheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Decides which field each column of a header gives. */
final class ColumnReader {
  /** Columns further right are not looked at. */
  static final int MOST_COLUMNS = 500;

  private static final int LONGEST_HEADING = 90;

  private final ColumnLayout layout;
  private final Map<String, String> chosen;
  private final Map<String, String> chosenInAnySpelling = new HashMap<>();

  /** The sender's fields by heading win over what is recognised. */
  ColumnReader(ColumnLayout layout, Map<String, String> chosen) {
    this.layout = layout;
    this.chosen = chosen;
    chosen.forEach(
        (heading, field) -> chosenInAnySpelling.putIfAbsent(PlainText.of(heading), field));
    chosenInAnySpelling.remove("");
  }

  ColumnLayout layout() {
    return layout;
  }

  /**
   * Reads a header.
   *
   * @param below the first rows under it, or none while the header is still being looked for
   */
  Columns read(List<String> header, List<List<String>> below) {
    List<Column> columns = new ArrayList<>();

    Set<String> taken = new HashSet<>();
    Set<String> seen = new HashSet<>();
    for (int place = 0; place < Math.min(header.size(), MOST_COLUMNS); place++) {
      String written = header.get(place);
      String heading = unique(written, place, taken);
      Optional<Headings.Meaning> meaning = layout.headings().meaningOf(written);
      String usual = meaning.map(Headings.Meaning::field).orElse(Column.IGNORED);
      String plain = PlainText.of(written);
      boolean repeated = !seen.add(plain);
      Optional<String> choice =
          Optional.ofNullable(
              chosen.getOrDefault(heading, repeated ? null : chosenInAnySpelling.get(plain)));
      String field =
          choice.orElse(repeated && !layout.takesSeveral(usual) ? Column.IGNORED : usual);
      // A column that the sender has given another meaning comes before those that were recognised.
      int rank = field.equals(usual) ? meaning.map(ColumnReader::rank).orElse(0) : -1;
      columns.add(
          new Column(place, heading, field, rank, choice.isPresent(), samples(below, place)));
    }
    Columns all = new Columns(columns);
    return all.reading(
        column -> column.isLastResort() && all.of(column.field()).get(0).place() != column.place(),
        Column.IGNORED);
  }

  /** The chosen headings that the file does not have. */
  List<String> unknownChoices(Columns columns) {
    Set<String> headings =
        columns.all().stream()
            .map(column -> PlainText.of(column.heading()))
            .collect(Collectors.toSet());
    return chosen.keySet().stream()
        .filter(heading -> !headings.contains(PlainText.of(heading)))
        .toList();
  }

  private static int rank(Headings.Meaning meaning) {
    return meaning.rank() + (meaning.lastResort() ? Column.LAST_RESORT : 0);
  }

  private static String unique(String written, int place, Set<String> taken) {
    String first =
        written.isEmpty() ? Column.numbered(place) : PlainText.excerpt(written, LONGEST_HEADING);
    String heading = first;
    for (int number = 2; !taken.add(heading); number++) {
      heading = first + " (" + number + ")";
    }
    return heading;
  }

  private static List<String> samples(List<List<String>> rows, int place) {
    return rows.stream().map(cells -> place < cells.size() ? cells.get(place) : "").toList();
  }
}
