package dev.frontdesk.booking.support.spreadsheets;

import dev.frontdesk.hypermedia.messages.Message;
import java.util.List;

/** What one kind of file may hold, and what it must. */
public interface ColumnLayout {
  Headings headings();

  /** What the columns lack for an import. */
  List<Need> missing(Columns columns);

  /** Settles the headings whose meaning depends on the other columns, or on the values. */
  default Columns settle(Columns recognised) {
    return recognised;
  }

  /** Whether some values of an ignored column look like something that an import would want. */
  default boolean mayMatter(List<String> values, Columns columns) {
    return false;
  }

  /**
   * Whether two columns with the field's own name are two values, and not a doubt about which is
   * meant.
   */
  default boolean takesSeveral(String field) {
    return false;
  }

  /**
   * Something that a file must have.
   *
   * @param field the usual one that gives it
   */
  record Need(String field, Message words) {}
}
