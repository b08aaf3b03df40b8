package dev.frontdesk.booking.support.spreadsheets;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reduces a heading or a word to what does not vary between the ways that people spell it. */
public final class PlainText {
  private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}+");
  private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

  private PlainText() {}

  /** Only its letters and digits, in lower case. The signs in "Patient #" and "N°" read as "no". */
  public static String of(String text) {
    return NOT_A_WORD.matcher(lower(text).replace("#", "no").replace('°', 'o')).replaceAll("");
  }

  /** Its words in lower case, also those that are joined as in "birthDate". */
  public static List<String> words(String text) {
    return NOT_A_WORD
        .splitAsStream(lower(HUMP.matcher(text).replaceAll(" ")))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** In lower case and without accents. */
  static String lower(String text) {
    return ACCENTS
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** The start of a text on one line, for a message or a sample. */
  public static String excerpt(String text, int length) {
    return text.codePoints()
        .limit(length)
        .mapToObj(each -> Character.isISOControl(each) ? " " : Character.toString(each))
        .collect(joining());
  }
}
