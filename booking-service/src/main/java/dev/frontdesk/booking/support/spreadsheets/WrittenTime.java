package dev.frontdesk.booking.support.spreadsheets;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A time of day, as it stands in a cell of its own or beside a date. */
record WrittenTime(LocalTime time, @Nullable ZoneOffset offset) {
  /** For text that {@link DateWords#tidy} has prepared. */
  static final String SPELLING =
      "(?<hour>\\d\\d?)(?:(?:[:.]| ?(?:h|uhr) ?)(?<minute>\\d\\d)|(?="
          + " ?(?:[aph]|uhr)))(?::(?<second>\\d\\d)(?:[.,]\\d+)?)? ?(?:(?<half>[ap])\\.?"
          + " ?m\\.?|uhr|h(?:rs?|s)?\\.?)?"
          + " ?(?<offset>z|utc|gmt|(?:utc|gmt)?[+-]\\d\\d?(?::?\\d\\d)?)?";

  private static final Pattern ALONE = Pattern.compile(SPELLING);
  private static final Pattern WITHOUT_COLON = Pattern.compile("(\\d\\d?)(\\d\\d)");

  /** Nothing if the text is not a time alone. */
  static Optional<WrittenTime> find(String text) {
    String tidy = DateWords.tidy(text);
    Matcher digits = WITHOUT_COLON.matcher(tidy);
    Matcher parts =
        ALONE.matcher(digits.matches() ? digits.group(1) + ":" + digits.group(2) : tidy);
    // In "9:00-10", the end of a range must not be taken for an offset.
    boolean isOne =
        parts.matches()
            && (parts.group("second") != null
                || !requireNonNullElse(parts.group("offset"), "").startsWith("-"));
    return isOne ? Optional.of(of(parts)) : Optional.empty();
  }

  /** Reads a match of {@link #SPELLING}. */
  static WrittenTime of(Matcher parts) {
    int hour = number(parts, "hour");
    String half = parts.group("half");
    if (half != null) {
      if (hour > 12) {
        throw new InvalidValueException(Messages.get("booking.written-date.hour-out-of-range"));
      }
      hour = (hour % 12) + (half.equals("p") ? 12 : 0);
    }
    try {
      return new WrittenTime(
          LocalTime.of(hour, number(parts, "minute"), number(parts, "second")),
          offset(parts.group("offset")));
    } catch (DateTimeException e) {
      throw new InvalidValueException(Messages.get("booking.written-date.no-such-time"));
    }
  }

  private static int number(Matcher parts, String group) {
    return Integer.parseInt(requireNonNullElse(parts.group(group), "0"));
  }

  private static @Nullable ZoneOffset offset(@Nullable String text) {
    if (text == null) {
      return null;
    }
    String digits = text.replaceFirst("^[a-z]+", "").replaceFirst("^([+-])(\\d):", "$10$2:");
    return digits.isEmpty() ? ZoneOffset.UTC : ZoneOffset.of(digits);
  }
}
