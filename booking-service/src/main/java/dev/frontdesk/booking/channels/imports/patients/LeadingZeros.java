package dev.frontdesk.booking.channels.imports.patients;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A spreadsheet turns the reference 00017 into 17, in one file and perhaps not in the other. */
final class LeadingZeros {
  private static final int LONGEST = 12;
  private static final Pattern NUMBER = Pattern.compile("0*([1-9]\\d*)");

  private LeadingZeros() {}

  /** The same number with any other count of zeros. None for a reference that is no number. */
  static List<String> otherSpellings(String reference) {
    Matcher number = NUMBER.matcher(reference);
    return number.matches()
        ? IntStream.rangeClosed(0, LONGEST - number.group(1).length())
            .mapToObj(zeros -> "0".repeat(zeros) + number.group(1))
            .filter(other -> !other.equals(reference))
            .toList()
        : List.of();
  }
}
