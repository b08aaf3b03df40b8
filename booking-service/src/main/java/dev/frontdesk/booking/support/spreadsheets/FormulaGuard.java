package dev.frontdesk.booking.support.spreadsheets;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes text so that no spreadsheet takes it for a formula, and reads it back exactly. */
public final class FormulaGuard {
  /** A spreadsheet that expects another separator also begins a cell after one of these. */
  private static final String CELL_START = "(^|[;\\t\\n])";

  /**
   * Leading apostrophes match too, so that text which already looks escaped is escaped again and
   * reads back unchanged.
   */
  private static final String FORMULA_AHEAD = "(?=['\" ]*[=+\\-@＝＋－＠])";

  private static final Pattern UNGUARDED = Pattern.compile(CELL_START + FORMULA_AHEAD);
  private static final Pattern GUARDED = Pattern.compile(CELL_START + "'" + FORMULA_AHEAD);

  /** How some systems make a spreadsheet keep leading zeros. */
  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

  private FormulaGuard() {}

  public static String guard(String text) {
    return UNGUARDED.matcher(text).replaceAll("$1'");
  }

  static String unguard(String cell) {
    Matcher formula = TEXT_FORMULA.matcher(cell);
    return formula.matches() ? formula.group(1) : GUARDED.matcher(cell).replaceAll("$1");
  }

  /** Also drops the no-break and invisible spaces that come along with pasted text. */
  static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isSpace(char character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || "\u200B\uFEFF\u001A".indexOf(character) >= 0;
  }
}
