package dev.frontdesk.booking.support.spreadsheets;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The words in a date: months, weekdays, and the small ones between its parts. */
final class DateWords {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern FIRST_WORD = Pattern.compile("([a-z]{2,})[.,]* (.+)");
  private static final Set<String> WEEKDAYS = WordLists.CELLS.plain("weekdays");
  private static final List<Set<String>> MONTHS =
      IntStream.rangeClosed(1, 12)
          .mapToObj(month -> WordLists.CELLS.plain("month." + month))
          .toList();

  /** The a of "a. m." is none. */
  private static final Pattern FILLER =
      Pattern.compile(
          WordLists.CELLS.get("date.fillers").stream()
              .map(PlainText::lower)
              .collect(joining("|", "(?<![^ ])(?:", ") (?!m\\b)")));

  private DateWords() {}

  /** In lower case, without accents and small words, and with single spaces. */
  static String tidy(String text) {
    return FILLER
        .matcher(SPACES.matcher(PlainText.lower(text)).replaceAll(" "))
        .replaceAll("")
        .strip();
  }

  /** The rest of a tidy text that begins with a weekday. */
  static Optional<String> afterWeekday(String text) {
    Matcher parts = FIRST_WORD.matcher(text);
    return parts.matches() && WEEKDAYS.stream().anyMatch(day -> day.startsWith(parts.group(1)))
        ? Optional.of(parts.group(2))
        : Optional.empty();
  }

  /** The number of the one month whose name begins so. */
  static Optional<Integer> month(String start) {
    List<Integer> fitting =
        IntStream.rangeClosed(1, 12)
            .filter(
                month -> MONTHS.get(month - 1).stream().anyMatch(name -> name.startsWith(start)))
            .boxed()
            .toList();
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }
}
