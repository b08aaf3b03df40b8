package dev.frontdesk.booking.support.spreadsheets;

import dev.frontdesk.hypermedia.messages.MessageBundle;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file of the class path in which each key has a list of words, with commas between them. */
public final class WordLists {
  public static final WordLists HEADINGS = new WordLists("imports/headings.properties");
  public static final WordLists CELLS = new WordLists("imports/words.properties");

  private final MessageBundle lists;

  private WordLists(String file) {
    lists = MessageBundle.load(file);
  }

  /** As they are written. A key that the file lacks has none. */
  public List<String> get(String key) {
    return lists.find(key).stream()
        .flatMap(list -> Stream.of(list.split(",", -1)))
        .map(String::strip)
        .toList();
  }

  /** Each as {@link PlainText}. */
  public Set<String> plain(String key) {
    return get(key).stream().map(PlainText::of).collect(Collectors.toUnmodifiableSet());
  }
}
