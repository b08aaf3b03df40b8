package dev.frontdesk.booking.channels.imports.patients;

import dev.frontdesk.booking.records.patients.SearchText;
import dev.frontdesk.booking.support.spreadsheets.PlainText;
import dev.frontdesk.booking.support.spreadsheets.WordLists;
import dev.frontdesk.hypermedia.fields.PersonName;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Compares the names of people, as different systems write them. */
public final class Names {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,./()\\p{Pd}]+");
  private static final Set<String> TITLES = WordLists.CELLS.plain("titles");

  private Names() {}

  /** In their order, without accents, letter case and apostrophes. */
  public static List<String> words(String name) {
    return BETWEEN_WORDS
        .splitAsStream(SearchText.fold(name).replace("'", ""))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** The words that are not titles. */
  private static List<String> wordsWithoutTitles(String name) {
    return words(name).stream().filter(word -> !TITLES.contains(word)).toList();
  }

  /** Whether one name is the other, perhaps without some words, or with initials for them. */
  public static boolean mayBeTheSame(String one, String other) {
    return isPartOf(wordsWithoutTitles(one), wordsWithoutTitles(other))
        || isPartOf(wordsWithoutTitles(other), wordsWithoutTitles(one));
  }

  /** "Reyes" and "A. Reyes" are parts of Alma Reyes. Initials alone are not. */
  private static boolean isPartOf(List<String> part, List<String> name) {
    return (!part.isEmpty() && part.equals(name))
        || (part.stream().anyMatch(word -> word.length() > 1)
            && part.stream()
                .allMatch(
                    word ->
                        word.length() == 1
                            ? name.stream().anyMatch(each -> each.startsWith(word))
                            : name.contains(word)));
  }

  /** The name without titles and initials, if two words are left, and otherwise as it is. */
  static String bare(String name) {
    List<String> all = List.of(name.split("[\\s,]+", -1));
    List<String> left =
        all.stream()
            .filter(word -> !TITLES.contains(PlainText.of(word)) && !word.matches("\\p{Lu}\\.?"))
            .toList();
    return left.size() < 2 || left.size() == all.size() ? name : String.join(" ", left);
  }

  /** Whether the text has two words and no digit, and so is hardly a reference. */
  public static boolean isOne(String text) {
    return text.chars().noneMatch(Character::isDigit) && text.split("[\\s,]+", -1).length > 1;
  }

  static boolean haveSameWords(String one, String other) {
    return words(one).stream().sorted().toList().equals(words(other).stream().sorted().toList());
  }

  /** Whether they have the same words in any order, titles aside. */
  public static boolean areTheSame(String one, String other) {
    List<String> words = wordsWithoutTitles(one);
    return !words.isEmpty() && Set.copyOf(words).equals(Set.copyOf(wordsWithoutTitles(other)));
  }

  /** "Doe, Ann" is spelled as Ann Doe, but James Scott not as Scott James. */
  static boolean areSpelledAlike(String one, String other) {
    return one.equalsIgnoreCase(other) || spoken(one).equalsIgnoreCase(spoken(other));
  }

  private static String spoken(String name) {
    PersonName parts = PersonName.whole(Normalizer.normalize(name, Normalizer.Form.NFC));
    // The parts leave out a "Jr.", which tells a son from his father.
    return words(name).size() == words(parts.firstName() + " " + parts.lastName()).size()
        ? parts.firstName() + " " + parts.lastName()
        : name;
  }
}
