package dev.frontdesk.booking.support.spreadsheets;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One column of a file, and how it is read.
 *
 * @param place counted from zero
 * @param heading unique in its file: a repeated one ends in " (2)", and an empty one is "#" and its
 *     number
 * @param field {@link #IGNORED} if it is not read
 * @param rank the lower, the sooner it is asked for its field's value
 * @param chosen whether the sender chose the field
 * @param samples its cells in the first rows, the empty ones too
 */
public record Column(
    int place, String heading, String field, int rank, boolean chosen, List<String> samples) {
  public static final String IGNORED = "";

  static final int LAST_RESORT = 1_000_000;

  /** Whether its heading may well mean something else. */
  public boolean isLastResort() {
    return rank >= LAST_RESORT;
  }

  public boolean isIgnored() {
    return field.equals(IGNORED);
  }

  public boolean hasHeading() {
    return !heading.equals(numbered(place));
  }

  /** What stands for an empty heading. */
  static String numbered(int place) {
    return "#" + (place + 1);
  }

  public boolean isHeaded(String text) {
    return PlainText.of(heading).equals(PlainText.of(text));
  }

  /** The samples that are not empty. */
  public Stream<String> values() {
    return samples.stream().filter(sample -> !sample.isEmpty());
  }

  /** Whether it has such samples, and no others. */
  public boolean holdsOnly(Predicate<String> test) {
    return values().findAny().isPresent() && values().allMatch(test);
  }

  Column readAs(String other) {
    return new Column(place, heading, other, rank, chosen, samples);
  }
}
