package dev.frontdesk.booking.channels.imports.rows;

import dev.frontdesk.booking.support.spreadsheets.CellText;
import dev.frontdesk.booking.support.spreadsheets.Moment;
import dev.frontdesk.booking.support.spreadsheets.PlainText;
import dev.frontdesk.booking.support.spreadsheets.WordLists;
import java.util.Optional;
import java.util.Set;

/** Reads a column that says whether something has happened, by a word or by its date. */
public final class Flags {
  private static final Set<String> YES = WordLists.CELLS.plain("yes");
  private static final Set<String> NO = WordLists.CELLS.plain("no");

  private Flags() {}

  /** Nothing if the text says neither yes nor no. */
  public static Optional<Boolean> read(String text) {
    String plain = PlainText.of(text);
    if (CellText.isPlaceholder(text) || NO.contains(plain)) {
      return Optional.of(false);
    }
    return YES.contains(plain) || Moment.hasDate(text) ? Optional.of(true) : Optional.empty();
  }
}
