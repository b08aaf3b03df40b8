package dev.frontdesk.booking.support.spreadsheets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Decides which field each column of a header gives.
 *
 * @param chosen the sender's fields by heading, which win over what is recognised
 */
record ColumnReader(ColumnLayout layout, Map<String, String> chosen) {
  /** Columns further right are not looked at. */
  static final int MOST_COLUMNS = 500;

  private static final int LONGEST_HEADING = 90;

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
      boolean repeated = !seen.add(PlainText.of(written));
      Optional<String> choice = choiceFor(heading, !repeated);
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
    return chosen.keySet().stream().filter(heading -> columns.headed(heading).isEmpty()).toList();
  }

  private Optional<String> choiceFor(String heading, boolean inAnySpelling) {
    if (chosen.isEmpty() || chosen.containsKey(heading) || !inAnySpelling) {
      return Optional.ofNullable(chosen.get(heading));
    }
    String plain = PlainText.of(heading);
    return chosen.entrySet().stream()
        .filter(choice -> !plain.isEmpty() && PlainText.of(choice.getKey()).equals(plain))
        .map(Map.Entry::getValue)
        .findFirst();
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
