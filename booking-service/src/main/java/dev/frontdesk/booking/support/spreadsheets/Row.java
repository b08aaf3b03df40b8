package dev.frontdesk.booking.support.spreadsheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One row below the header.
 *
 * @param line where it begins in the file, counted from one
 * @param texts every cell, read or not
 * @param values the cells that are read and not empty, by field, best first
 * @param fault why the cells cannot be trusted
 */
public record Row(
    int line,
    int lastLine,
    List<String> texts,
    Map<String, List<Cell>> values,
    @Nullable String fault) {
  /** A text that is not empty, and where it stands. */
  public record Cell(Column column, String text) {}

  public List<Cell> all(String field) {
    return values.getOrDefault(field, List.of());
  }

  /** The text of the best column that has one for the field. */
  public Optional<String> best(String field) {
    return all(field).stream().findFirst().map(Cell::text);
  }

  /** The best text of each field. */
  public Map<String, String> cells() {
    Map<String, String> cells = new HashMap<>();
    values.forEach((field, all) -> cells.put(field, all.get(0).text()));
    return cells;
  }

  /** Equal for two rows only if all their cells are. */
  public long digest() {
    int end = texts.size();
    while (end > 0 && texts.get(end - 1).isEmpty()) {
      end--;
    }
    return UUID.nameUUIDFromBytes(String.join("\0", texts.subList(0, end)).getBytes(UTF_8))
        .getMostSignificantBits();
  }
}
