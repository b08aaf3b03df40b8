package dev.frontdesk.booking.support.spreadsheets;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** Writes a worksheet's cell as text. A formula gives the value that was stored with it. */
final class WorksheetCell {
  private static final int SECONDS_A_DAY = 86_400;

  /** The day number of 31 December 9999. */
  private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_465);

  /** Excel keeps no more digits than these. */
  private static final MathContext PRECISION = new MathContext(15);

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?![hms]+])[^]]*]|general|am/pm|;.*");
  private static final Pattern DIGITS_ONLY = Pattern.compile("[0 ()-]+");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private WorksheetCell() {}

  static String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      return number(cell, number);
    }
    String text = cell.getText();
    return FormulaGuard.trim(
        text.contains("_x")
            ? ESCAPE
                .matcher(text)
                .replaceAll(
                    code ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(code.group(1), 16))))
            : text);
  }

  private static String number(Cell cell, BigDecimal number) {
    BigDecimal exact = number.round(PRECISION).stripTrailingZeros();
    if (exact.precision() - exact.scale() > PRECISION.getPrecision()
        || exact.scale() > 2 * PRECISION.getPrecision()) {
      // Written as spreadsheets show a number whose last digits are lost.
      return String.format(Locale.ROOT, "%E", number.doubleValue());
    }
    String format = LITERALS.matcher(format(cell)).replaceAll("");
    boolean hasDate = format.contains("d") || format.contains("y") || format.contains("mmm");
    boolean hasTime = format.contains("h") || format.contains("s");
    if ((hasDate || hasTime) && exact.signum() >= 0 && exact.compareTo(LAST_DAY) <= 0) {
      return moment(cell, exact.doubleValue(), hasDate, hasTime);
    }
    String digits = exact.toPlainString();
    // A format such as 00000 shows the zeros that a reference or a phone number begins with.
    long width =
        DIGITS_ONLY.matcher(format).matches() && exact.scale() <= 0 && exact.signum() >= 0
            ? format.chars().filter(each -> each == '0').count()
            : 0;
    return "0".repeat((int) Math.max(0, width - digits.length())) + digits;
  }

  private static String moment(Cell cell, double days, boolean hasDate, boolean hasTime) {
    long seconds = Math.round(days * SECONDS_A_DAY);
    LocalTime time = LocalTime.ofSecondOfDay(seconds % SECONDS_A_DAY);
    if (days < 1 || (!hasDate && days == 1)) {
      return hasDate && !hasTime && seconds == 0 ? "" : time.toString();
    }
    // The library knows which of the two date systems the workbook counts in.
    LocalDate date = cell.asDate().plusNanos(500_000_000).toLocalDate();
    return hasTime || !time.equals(LocalTime.MIDNIGHT) ? date + " " + time : date.toString();
  }

  /** The library knows no pattern for the built-in dates of East Asian versions. */
  private static String format(Cell cell) {
    int id = requireNonNullElse(cell.getDataFormatId(), 0);
    boolean localDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return requireNonNullElse(cell.getDataFormatString(), localDate ? "ymd" : "")
        .toLowerCase(Locale.ROOT);
  }
}
