package dev.frontdesk.gateway.fhir.protocol;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** FHIR's ways to compare a searched string with a text. */
final class TextMatch {

  static final List<String> MODIFIERS = List.of("", ":contains", ":exact");

  private TextMatch() {}

  /**
   * With no modifier, a word of the text must start with it. Only :exact heeds case and accents.
   */
  static boolean fits(String modifier, String wanted, String text) {
    return switch (modifier) {
      case ":exact" -> text.equals(wanted);
      case ":contains" -> plain(text).contains(plain(wanted));
      default -> (" " + plain(text)).contains(" " + plain(wanted));
    };
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .toUpperCase(Locale.ROOT)
        .replaceAll("[\\p{M}'’]", "")
        .replaceAll("[\\s-]+", " ");
  }
}
