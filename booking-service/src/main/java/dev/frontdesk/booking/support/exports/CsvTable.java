package dev.frontdesk.booking.support.exports;

import dev.frontdesk.booking.support.spreadsheets.FormulaGuard;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.ResourceTypeParts;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Viewpoint;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A collection and the columns of its file. */
public record CsvTable<T>(CollectionType<Root, T> collection, List<Heading<T>> columns) {
  /**
   * One column. A value is written as its {@code toString()}, and an absent one as an empty cell.
   */
  public record Heading<T>(String name, ResourceTypeParts.ViewGetter<T, Object> value) {}

  public static <T> CsvTable<T> of(CollectionType<Root, T> collection) {
    return new CsvTable<>(collection, List.of());
  }

  public CsvTable<T> column(String name, ResourceTypeParts.Getter<T, Object> value) {
    return columnFor(name, (view, item) -> value.get(item));
  }

  /** A column whose value depends on who is looking, or when. */
  public CsvTable<T> columnFor(String name, ResourceTypeParts.ViewGetter<T, Object> value) {
    return new CsvTable<>(
        collection,
        Stream.concat(columns.stream(), Stream.of(new Heading<T>(name, value))).toList());
  }

  List<String> header() {
    return columns.stream().map(Heading::name).toList();
  }

  List<String> cells(Viewpoint view, T item) {
    return columns.stream()
        .map(column -> FormulaGuard.guard(Objects.toString(column.value().get(view, item), "")))
        .toList();
  }
}
