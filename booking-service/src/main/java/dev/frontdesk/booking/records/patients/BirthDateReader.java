package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.support.spreadsheets.DateOrder;
import dev.frontdesk.booking.support.spreadsheets.DateParser;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a birth date in a search.
 *
 * @param country decides between 3 April and March 4. Without one, both are looked for
 */
record BirthDateReader(@Nullable String country, int thisYear) {
  private static final Set<String> MONTH_FIRST =
      Set.of("US", "AS", "GU", "MP", "PR", "VI", "PH", "FM", "MH", "PW", "BZ");
  private static final Set<String> EITHER_ORDER = Set.of("CA");

  /** The dates that the text may mean, or none. */
  List<LocalDate> read(String text) {
    if (text.chars().noneMatch(Character::isDigit)) {
      return List.of();
    }
    if (text.matches("\\d{6}|\\d{8}")) {
      // Typed without gaps, with the year first or last.
      return Stream.concat(in(DateOrder.DMY, text), usual(text.replaceFirst("(..)(..)", "$1/$2/")))
          .distinct()
          .toList();
    }
    return usual(text).distinct().toList();
  }

  /** In the country's order, or in the other if only that gives a date. */
  private Stream<LocalDate> usual(String text) {
    boolean monthFirst = country != null && MONTH_FIRST.contains(country);
    List<LocalDate> first = in(monthFirst ? DateOrder.MDY : DateOrder.DMY, text).toList();
    boolean settled = !first.isEmpty() && country != null && !EITHER_ORDER.contains(country);
    return Stream.concat(
        first.stream(),
        settled ? Stream.empty() : in(monthFirst ? DateOrder.DMY : DateOrder.MDY, text));
  }

  private Stream<LocalDate> in(DateOrder order, String text) {
    return new DateParser(order, thisYear).possibleBirthDates(text).stream();
  }
}
