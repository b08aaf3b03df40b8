package dev.frontdesk.gateway.views;

import dev.frontdesk.hypermedia.messages.MessageBundle;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The pages' own text, from their message bundle. */
public final class PageMessages {
  private static final String MODULE = "gateway";
  private static final MessageBundle LAYOUT = MessageBundle.load("pages/layout.properties");
  private static final Pattern WORD_START = Pattern.compile("(?<=[a-z])(?=[A-Z])|[-._]");

  private PageMessages() {}

  /** The language that the bundle is written in. */
  public static Locale locale() {
    return Locale.forLanguageTag(get("language"));
  }

  public static Optional<String> find(String key) {
    return Messages.bundle(MODULE).find(key);
  }

  /** The names that the layout lists under a key, if it has that key. */
  static Optional<List<String>> layout(String key) {
    return LAYOUT.find(key).map(names -> List.of(names.split(",", -1)));
  }

  public static String get(String key, Object... arguments) {
    return Messages.bundle(MODULE).get(key, arguments);
  }

  /**
   * The bundle's word for a name of the vocabulary. A name that it does not know yet is spelled
   * out.
   */
  public static String of(String kind, String name) {
    return find(kind + "." + name)
        .orElseGet(
            () -> {
              String words = WORD_START.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT);
              return words.isEmpty()
                  ? words
                  : Character.toUpperCase(words.charAt(0)) + words.substring(1);
            });
  }
}
