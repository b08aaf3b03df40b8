package dev.frontdesk.booking.support.spreadsheets;

import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date, perhaps with a time, taken apart but not yet understood.
 *
 * @param first the day, or the month if the order is month first
 * @param order absent where the spelling does not tell it
 * @param dotted whether it is written as 03.04.2027
 */
record WrittenDate(
    int first,
    int second,
    String year,
    @Nullable DateOrder order,
    boolean dotted,
    @Nullable WrittenTime time) {
  static final int MAX_LENGTH = 80;

  private static final Pattern DAY_NUMBER = Pattern.compile("\\d{5}([.,]\\d+)?");
  private static final Pattern UNPUNCTUATED =
      Pattern.compile("^(\\d{8})t?(\\d\\d)(\\d\\d)(?:\\d\\d)?(?=z?$)");
  private static final List<Pattern> WITH_TIME =
      List.of(
          Pattern.compile("(?<date>.+?)(?:(?:t|,? (?:[-@] )?)" + WrittenTime.SPELLING + ")?"),
          Pattern.compile(WrittenTime.SPELLING + ",? (?:- )?(?<date>.+)"));

  private static final String GAP = "[-/., ]+";
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|er|o)?";
  private static final String MONTH_NAME = "(?<month>[a-z]{3,10})";
  private static final String YEAR = "(?<year>\\d{4}|\\d\\d)\\.?";
  private static final Pattern EITHER_ORDER =
      Pattern.compile(DAY + GAP + "(?<month>\\d\\d?)" + GAP + YEAR);
  private static final List<Pattern> SPELLINGS =
      List.of(
          Pattern.compile(
              "(?<year>\\d{4})" + GAP + "(?<month>\\d\\d?|[a-z]{3,10})" + GAP + DAY + "\\.?"),
          Pattern.compile("(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)"),
          EITHER_ORDER,
          Pattern.compile(DAY + "[-/. ]*" + MONTH_NAME + "[-/., ]*" + YEAR),
          Pattern.compile(MONTH_NAME + GAP + DAY + GAP + YEAR));

  static WrittenDate parse(String text) {
    if (DAY_NUMBER.matcher(text).matches()) {
      throw new InvalidValueException(Messages.get("booking.written-date.is-a-day-number"));
    }
    return read(text)
        .orElseThrow(
            () -> new InvalidValueException(Messages.get("booking.written-date.not-a-date")));
  }

  /** Nothing for a text that {@link #parse} refuses. */
  static Optional<WrittenDate> find(String text) {
    try {
      return read(text);
    } catch (InvalidValueException noSuchTime) {
      return Optional.empty();
    }
  }

  private static Optional<WrittenDate> read(String text) {
    if (text.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    String tidy = UNPUNCTUATED.matcher(DateWords.tidy(text)).replaceFirst("$1 $2:$3");
    for (Pattern layout : WITH_TIME) {
      Matcher whole = layout.matcher(tidy);
      if (whole.matches()) {
        String date = whole.group("date");
        // "Mar" is a month, and in Spanish and French also a weekday.
        Optional<WrittenDate> read =
            spelled(date, whole)
                .or(() -> DateWords.afterWeekday(date).flatMap(rest -> spelled(rest, whole)));
        if (read.isPresent()) {
          return read;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<WrittenDate> spelled(String text, Matcher whole) {
    return SPELLINGS.stream()
        .map(spelling -> spelling.matcher(text))
        .filter(Matcher::matches)
        .findFirst()
        .flatMap(
            date ->
                month(date.group("month"))
                    .map(
                        month ->
                            new WrittenDate(
                                Integer.parseInt(date.group("day")),
                                month,
                                date.group("year"),
                                date.pattern().equals(EITHER_ORDER) ? null : DateOrder.DMY,
                                text.startsWith(".", date.end("day")),
                                whole.group("hour") == null ? null : WrittenTime.of(whole))));
  }

  /** The orders in which the two numbers can be a day and a month. */
  List<DateOrder> possibleOrders() {
    return Stream.of(DateOrder.values())
        .filter(each -> day(each) >= 1 && day(each) <= 31 && month(each) >= 1 && month(each) <= 12)
        .toList();
  }

  /** Whether it is another date in each order. */
  boolean isAmbiguous() {
    return order == null && first != second && possibleOrders().size() > 1;
  }

  int day(DateOrder read) {
    return read == DateOrder.DMY ? first : second;
  }

  int month(DateOrder read) {
    return read == DateOrder.DMY ? second : first;
  }

  private static Optional<Integer> month(String text) {
    return Character.isDigit(text.charAt(0))
        ? Optional.of(Integer.parseInt(text))
        : DateWords.month(text);
  }
}
