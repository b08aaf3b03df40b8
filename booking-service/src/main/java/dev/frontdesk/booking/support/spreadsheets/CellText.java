package dev.frontdesk.booking.support.spreadsheets;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Knows what databases and spreadsheets write in place of a value. */
public final class CellText {
  private static final Set<String> NULLS = Set.of("NULL", "\\N");
  private static final Set<String> BLANKS = WordLists.CELLS.plain("blank");
  private static final Set<String> TOTALS = WordLists.CELLS.plain("totals");
  private static final Set<String> FOOTERS = WordLists.CELLS.plain("footers");
  private static final Pattern FORMULA_ERROR =
      Pattern.compile("#(N/[AD]|NV|[¡¿]?[\\p{Lu}/0]{3,8}[!?]|#{3,})");

  /** Outlook's 0/0/00, MySQL's 0000-00-00, .NET's 0001-01-01, and dashes. */
  private static final Pattern NO_DATE =
      Pattern.compile("[0/.: –—?-]+|(0001-01-01|0?1/0?1/0001)([ T].*)?");

  private static final Pattern CODE = Pattern.compile("^[\\w/]{1,4} [:-] ");

  private static final Pattern GARBLED_ACCENT = Pattern.compile("Ã[¡-¿„‰–‘‡ŸœŠˆ€]");

  private CellText() {}

  /** The value that a cell stands for. */
  public static String of(String cell) {
    return NULLS.contains(cell) ? "" : FormulaGuard.unguard(cell);
  }

  /** Whether it says that a date, a length or an address is not known. */
  public static boolean isPlaceholder(String text) {
    return NO_DATE.matcher(text).matches()
        || (text.length() < 20 && BLANKS.contains(PlainText.of(text)));
  }

  /** The words of "CON : Consultation" or "3 - Checked out". Any other text stays as it is. */
  public static String withoutCode(String text) {
    return CODE.matcher(text).replaceFirst("");
  }

  /** Whether it looks like UTF-8 that a spreadsheet has opened as Windows-1252, as in "MÃ¼ller". */
  public static boolean hasGarbledAccents(String text) {
    return text.indexOf('Ã') >= 0 && GARBLED_ACCENT.matcher(text).find();
  }

  static boolean isFormulaError(String text) {
    return text.startsWith("#") && FORMULA_ERROR.matcher(text).matches();
  }

  /** Whether a row is a report's total, page number or date of printing. */
  static boolean areAFooter(List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).limit(3).toList();
    if (filled.isEmpty() || filled.size() > 2) {
      return false;
    }
    String first = filled.get(0);
    return TOTALS.contains(PlainText.of(first))
        || (first.chars().anyMatch(Character::isDigit)
            && PlainText.words(first).stream().limit(2).anyMatch(FOOTERS::contains));
  }
}
