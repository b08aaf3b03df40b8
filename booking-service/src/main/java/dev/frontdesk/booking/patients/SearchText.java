package dev.frontdesk.booking.patients;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Folds text so that a search ignores letter case and accents. It is done here and not in the
 * database, whose rules depend on its locale.
 */
public final class SearchText {
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");

  /** Letters that Unicode does not take apart into a base and a mark, and the other apostrophes. */
  private static final Map<Character, String> PLAIN =
      Map.ofEntries(
          Map.entry('ø', "o"),
          Map.entry('ł', "l"),
          Map.entry('đ', "d"),
          Map.entry('ð', "d"),
          Map.entry('ħ', "h"),
          Map.entry('ŧ', "t"),
          Map.entry('ŋ', "n"),
          Map.entry('ə', "e"),
          Map.entry('æ', "ae"),
          Map.entry('œ', "oe"),
          Map.entry('þ', "th"),
          Map.entry('ß', "ss"),
          Map.entry('ς', "σ"),
          Map.entry('ґ', "г"),
          Map.entry('’', "'"),
          Map.entry('ʼ', "'"));

  private SearchText() {}

  public static String fold(String text) {
    // Through upper case, the Turkish dotless i becomes a plain one.
    String lower =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .toUpperCase(Locale.ROOT)
            .toLowerCase(Locale.ROOT);
    StringBuilder folded = new StringBuilder();
    MARKS
        .matcher(lower)
        .replaceAll("")
        .chars()
        .forEach(
            letter ->
                folded.append(PLAIN.getOrDefault((char) letter, String.valueOf((char) letter))));
    return folded.toString();
  }

  /** A LIKE pattern for each word, with a backslash as its escape. All must match, in any order. */
  static List<String> patterns(String query) {
    return Stream.of(fold(query).split("\\s+", -1))
        .map(word -> "%" + word.replaceAll("[\\\\%_]", "\\\\$0") + "%")
        .distinct()
        .toList();
  }
}
