package dev.frontdesk.booking.support.spreadsheets;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads how long a visit is: 90, "90 min", "1:30", "1h30", "1,5 h" or "PT1H30M". */
public final class WrittenLength {
  private static final int MAX_LENGTH = 40;
  private static final Pattern CLOCK = Pattern.compile("(\\d\\d?):([0-5]\\d)(?::00)?");
  private static final Pattern UNITS =
      Pattern.compile(
          "(?:pt)?(?:(\\d\\d?(?:[.,]\\d\\d?)?) ?(?:h|hrs?|hours?|std|stunden?|horas?|heures?)\\.?,?"
              + " ?)?(?:(\\d{1,4})(?:[.,]0+)? ?(?:m|mn|mins?|minutes?|minuten|minutos?|')?\\.?)?");

  private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d+)?[Ee]\\+0?[0-3]");

  private WrittenLength() {}

  /** Nothing if it is not a length. */
  public static Optional<Integer> minutes(String text) {
    if (text.isEmpty() || text.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    if (SCIENTIFIC.matcher(text).matches()) {
      return Optional.of((int) Math.round(number(text)));
    }
    return Stream.of(CLOCK, UNITS)
        .map(spelling -> spelling.matcher(PlainText.lower(text)))
        .filter(Matcher::matches)
        .findFirst()
        .map(parts -> (int) Math.round(60 * number(parts.group(1)) + number(parts.group(2))));
  }

  private static double number(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }
}
