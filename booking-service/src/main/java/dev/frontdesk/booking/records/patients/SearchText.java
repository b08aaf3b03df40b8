package dev.frontdesk.booking.records.patients;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Folds text so that a search ignores letter case and accents. It is done here and not in the
 * database, whose rules depend on its locale.
 */
public final class SearchText {
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");

  /** Letters that Unicode does not take apart into a base and a mark, and the other apostrophes. */
  private static final String LATIN = "øo łl đd ðd ħh ŧt ŋn əe æae œoe þth ’' ʼ'";

  // In a database with the C locale the trigram index sees only ASCII, so these two alphabets are
  // spelled in it.
  private static final String GREEK =
      "αa βv γg δd εe ζz ηi θth ιi κk λl μm νn ξx οo πp ρr σs ςs τt υy φf χch ψps ωo";
  private static final String CYRILLIC =
      "аa бb вv гg ґg дd ђdj еe єie жzh зz ѕdz иi іi јj кk лl љlj мm нn њnj оo пp рr сs тt ћc уu фf"
          + " хkh цts чch џdz шsh щshch ыy эe юiu яia";

  private static final Map<Character, String> PLAIN =
      Stream.of(LATIN, GREEK, CYRILLIC)
          .flatMap(table -> Stream.of(table.split(" ", -1)))
          .collect(
              Collectors.toUnmodifiableMap(entry -> entry.charAt(0), entry -> entry.substring(1)));

  private SearchText() {}

  public static String fold(String text) {
    // Through upper case, the Turkish dotless i becomes a plain one and ß becomes ss.
    String lower =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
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

  /**
   * A folded word without its apostrophes and full stops, as the column {@code name_key} holds it.
   */
  static String bare(String word) {
    // The acute accent that some type for an apostrophe would be folded to a space.
    return fold(word.replace("´", ""))
        .replaceAll("['`‘ʻ.]", "")
        .replaceAll("[‐‑–]", "-")
        // Persian keyboards have their own yeh and kaf.
        .replace('\u06CC', '\u064A')
        .replace('\u06A9', '\u0643');
  }
}
