package dev.frontdesk.client.mcp;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What a person calls a doctor, as words without accents, letter case or title. The API's own
 * search heeds accents, and does not look at specialties.
 */
record NameQuery(List<String> words) {

  static NameQuery of(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    return new NameQuery(
        Stream.of(plain.split("[\\s,.-]+", -1))
            .filter(word -> !word.isEmpty() && !word.equals("dr"))
            .toList());
  }

  boolean is(String name) {
    return equals(of(name));
  }

  /** Whether each of its words begins a word of the texts. */
  boolean finds(List<String> texts) {
    List<String> known = of(String.join(" ", texts)).words;
    return words.stream().allMatch(word -> known.stream().anyMatch(each -> each.startsWith(word)));
  }
}
