package dev.frontdesk.booking.support.spreadsheets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The columns of a file, from left to right. */
public record Columns(List<Column> all) {
  /** The columns that give a field, best first. */
  public List<Column> of(String field) {
    return all.stream()
        .filter(column -> column.field().equals(field))
        .sorted(Comparator.comparingInt(Column::rank))
        .toList();
  }

  /** Whether a column gives any of the fields. */
  public boolean has(String... fields) {
    return all.stream().anyMatch(column -> List.of(fields).contains(column.field()));
  }

  public Optional<Column> headed(String heading) {
    return all.stream().filter(column -> column.isHeaded(heading)).findFirst();
  }

  /** Reads the columns that pass the test as another field, except those that the sender chose. */
  public Columns reading(Predicate<Column> test, String field) {
    return new Columns(
        all.stream()
            .map(column -> !column.chosen() && test.test(column) ? column.readAs(field) : column)
            .toList());
  }
}
