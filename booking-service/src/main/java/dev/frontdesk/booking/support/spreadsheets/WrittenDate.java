package dev.frontdesk.booking.support.spreadsheets;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date, perhaps with a time, taken apart but not yet understood.
 *
 * @param first the day, or the month if the order is month first
 * @param order absent where the spelling does not tell it
 */
record WrittenDate(
    int first,
    int second,
    String year,
    @Nullable DateOrder order,
    @Nullable LocalTime time,
    @Nullable ZoneOffset offset) {
  private static final int MAX_LENGTH = 60;
  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");
  private static final Pattern DAY_NUMBER = Pattern.compile("\\d{5}([.,]\\d+)?");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern DATE_AND_TIME =
      Pattern.compile(
          "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?(?<date>.+?)"
              + "(?:(?:t|,? (?:at )?)(?<hour>\\d\\d?)(?:[:.h](?<minute>\\d\\d)|(?= ?[ap]))"
              + "(?::(?<second>\\d\\d)(?:[.,]\\d+)?)? ?(?:(?<half>[ap])\\.?m\\.?)?"
              + " ?(?<offset>z|utc|gmt|[+-]\\d\\d(?::?\\d\\d)?)?)?");
  private static final String GAP = "[-/., ]+";
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
  private static final String MONTH_NAME = "(?<month>[a-z]{3,9})";
  private static final String YEAR = "(?<year>\\d{4}|\\d\\d)\\.?";
  private static final Pattern EITHER_ORDER =
      Pattern.compile(DAY + GAP + "(?<month>\\d\\d?)" + GAP + YEAR);
  private static final List<Pattern> SPELLINGS =
      List.of(
          Pattern.compile(
              "(?<year>\\d{4})" + GAP + "(?<month>\\d\\d?|[a-z]{3,9})" + GAP + DAY + "\\.?"),
          Pattern.compile("(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)"),
          EITHER_ORDER,
          Pattern.compile(DAY + "[-/. ]*" + MONTH_NAME + "[-/., ]*" + YEAR),
          Pattern.compile(MONTH_NAME + GAP + DAY + GAP + YEAR));

  static WrittenDate parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw notADate();
    }
    if (DAY_NUMBER.matcher(text).matches()) {
      throw new InvalidValueException(Messages.get("booking.written-date.is-a-day-number"));
    }
    Matcher whole =
        DATE_AND_TIME.matcher(SPACES.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" "));
    if (!whole.matches()) {
      throw notADate();
    }
    Matcher date =
        SPELLINGS.stream()
            .map(spelling -> spelling.matcher(whole.group("date")))
            .filter(Matcher::matches)
            .findFirst()
            .orElseThrow(WrittenDate::notADate);
    try {
      return new WrittenDate(
          Integer.parseInt(date.group("day")),
          month(date.group("month")),
          date.group("year"),
          date.pattern().equals(EITHER_ORDER) ? null : DateOrder.DMY,
          time(whole),
          offset(whole.group("offset")));
    } catch (DateTimeException e) {
      throw new InvalidValueException(Messages.get("booking.written-date.no-such-time"));
    }
  }

  /** The orders in which the two numbers can be a day and a month. */
  List<DateOrder> possibleOrders() {
    return Stream.of(DateOrder.values())
        .filter(each -> day(each) >= 1 && day(each) <= 31 && month(each) >= 1 && month(each) <= 12)
        .toList();
  }

  int day(DateOrder read) {
    return read == DateOrder.DMY ? first : second;
  }

  int month(DateOrder read) {
    return read == DateOrder.DMY ? second : first;
  }

  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    return 1
        + IntStream.range(0, MONTHS.size())
            .filter(index -> MONTHS.get(index).startsWith(text))
            .findFirst()
            .orElseThrow(WrittenDate::notADate);
  }

  private static @Nullable LocalTime time(Matcher parts) {
    if (parts.group("hour") == null) {
      return null;
    }
    int hour = number(parts, "hour");
    String half = parts.group("half");
    if (half != null) {
      if (hour > 12) {
        throw new InvalidValueException(Messages.get("booking.written-date.hour-out-of-range"));
      }
      hour = (hour % 12) + (half.equals("p") ? 12 : 0);
    }
    return LocalTime.of(hour, number(parts, "minute"), number(parts, "second"));
  }

  private static int number(Matcher parts, String group) {
    return Integer.parseInt(requireNonNullElse(parts.group(group), "0"));
  }

  private static @Nullable ZoneOffset offset(@Nullable String text) {
    if (text == null) {
      return null;
    }
    return Character.isLetter(text.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(text);
  }

  private static InvalidValueException notADate() {
    return new InvalidValueException(Messages.get("booking.written-date.not-a-date"));
  }
}
