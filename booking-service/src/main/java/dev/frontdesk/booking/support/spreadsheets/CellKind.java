package dev.frontdesk.booking.support.spreadsheets;

import java.util.regex.Pattern;

/** What a cell looks like, whatever its heading says. */
public enum CellKind {
  DATE,
  EMAIL,
  PHONE,
  TEXT;

  private static final int LONGEST = 254;
  private static final Pattern ADDRESS = Pattern.compile("[^\\s@]+@[^\\s@]+\\.[^\\s@]+");
  private static final Pattern NUMBER =
      Pattern.compile("'?[+(0][\\d ()./-]{8,20}|\\d{3}[ .-]\\d{3}[ .-]\\d{3,4}");

  public static CellKind of(String cell) {
    if (cell.length() > LONGEST) {
      return TEXT;
    }
    if (ADDRESS.matcher(cell).matches()) {
      return EMAIL;
    }
    if (WrittenDate.find(cell).filter(date -> !date.possibleOrders().isEmpty()).isPresent()) {
      return DATE;
    }
    return NUMBER.matcher(cell).matches() ? PHONE : TEXT;
  }
}
