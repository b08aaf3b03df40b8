package dev.frontdesk.booking.support.spreadsheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One list of {@code headings.properties}, which explains its notation. */
final class HeadingList {
  private static final Set<String> LINKS = WordLists.HEADINGS.plain("links");

  private final Map<String, Integer> headings = new LinkedHashMap<>();
  private final List<Pair> pairs = new ArrayList<>();
  private int size;

  /** One word, which may stand before or after any heading of a list. */
  private record Pair(int rank, String word, HeadingList rest) {
    boolean matches(String heading) {
      return (heading.startsWith(word) && isRest(heading.substring(word.length())))
          || (heading.endsWith(word)
              && isRest(heading.substring(0, heading.length() - word.length())));
    }

    private boolean isRest(String text) {
      return rest.has(text)
          || LINKS.stream()
              .anyMatch(
                  link ->
                      (text.startsWith(link) && rest.has(text.substring(link.length())))
                          || (text.endsWith(link)
                              && rest.has(text.substring(0, text.length() - link.length()))));
    }
  }

  HeadingList(String key) {
    add(key);
  }

  HeadingList and(List<String> more) {
    more.forEach(heading -> headings.putIfAbsent(PlainText.of(heading), size++));
    return this;
  }

  private void add(String key) {
    for (String entry : WordLists.HEADINGS.get(key)) {
      String[] parts = entry.split(" \\+ ", -1);
      if (parts.length == 2) {
        HeadingList rest = new HeadingList(parts[1].substring(1));
        new HeadingList(parts[0].substring(1))
            .headings
            .keySet()
            .forEach(word -> pairs.add(new Pair(size++, word, rest)));
      } else if (entry.startsWith("@")) {
        add(entry.substring(1));
      } else {
        headings.putIfAbsent(PlainText.of(entry), size++);
      }
    }
  }

  /** Where the list has this very heading, which is given as plain text. */
  Optional<Integer> listed(String heading) {
    return Optional.ofNullable(headings.get(heading));
  }

  /** Where the list has two parts that make this heading. */
  Optional<Integer> composed(String heading) {
    return pairs.stream().filter(pair -> pair.matches(heading)).map(Pair::rank).findFirst();
  }

  boolean has(String heading) {
    return headings.containsKey(heading) || composed(heading).isPresent();
  }

  /**
   * Whether the word has one of the entries as its stem. The shorter an entry, the more exactly it
   * must fit.
   */
  boolean hasStemOf(String word) {
    return headings.keySet().stream()
        .anyMatch(
            stem ->
                stem.length() < 3
                    ? word.equals(stem)
                    : stem.length() < 6 ? word.startsWith(stem) : word.contains(stem));
  }
}
