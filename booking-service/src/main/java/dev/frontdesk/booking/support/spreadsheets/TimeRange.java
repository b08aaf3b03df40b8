package dev.frontdesk.booking.support.spreadsheets;

import java.time.LocalTime;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell such as "10:00 - 10:30", with or without a date in front.
 *
 * @param start the text before the dash, or all of a cell that is no range
 */
record TimeRange(String start, @Nullable LocalTime end) {
  private static final Pattern RANGE =
      Pattern.compile(
          "(?i)(?<start>(?:.* )?(?<from>\\d\\d?[:.h]\\d\\d(?<half> ?[ap]\\.?m\\.?)?))(?<dash> ?[-–]"
              + " ?| (?:to|bis|a|à) )(?<until>\\d\\d?[:.h]\\d\\d[^-+]*)");

  static TimeRange of(String text) {
    Matcher parts = RANGE.matcher(text);
    if (text.length() > WrittenDate.MAX_LENGTH || !parts.matches()) {
      return new TimeRange(text, null);
    }
    Optional<LocalTime> from = WrittenTime.find(parts.group("from")).map(WrittenTime::time);
    Optional<LocalTime> until = WrittenTime.find(parts.group("until")).map(WrittenTime::time);
    // In "14:00-05:00", the second part is an offset.
    if (from.isEmpty()
        || until.isEmpty()
        || (parts.group("dash").equals("-") && !until.get().isAfter(from.get()))) {
      return new TimeRange(text, null);
    }
    // In "2:00 - 3:00 pm", both are after noon.
    boolean sharesHalf =
        parts.group("half") == null
            && parts.group("until").toLowerCase(Locale.ROOT).contains("p")
            && from.get().getHour() < 12
            && from.get().plusHours(12).isBefore(until.get());
    return new TimeRange(parts.group("start") + (sharesHalf ? " pm" : ""), until.get());
  }
}
