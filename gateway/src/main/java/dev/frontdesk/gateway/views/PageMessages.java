package dev.frontdesk.gateway.views;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pages' own text, from their message bundle. */
public final class PageMessages {
  private static final ResourceBundle BUNDLE = load();
  private static final Pattern WORD_START = Pattern.compile("(?<=[a-z])(?=[A-Z])|[-._]");
  private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

  private PageMessages() {}

  public static Optional<String> find(String key) {
    return BUNDLE.containsKey(key) ? Optional.of(BUNDLE.getString(key)) : Optional.empty();
  }

  public static String get(String key, Object... arguments) {
    return ARGUMENT
        .matcher(BUNDLE.getString(key))
        .replaceAll(
            place ->
                Matcher.quoteReplacement(
                    String.valueOf(arguments[Integer.parseInt(place.group(1))])));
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

  private static ResourceBundle load() {
    try (InputStream source =
        requireNonNull(PageMessages.class.getResourceAsStream("/pages/messages.properties"))) {
      return new PropertyResourceBundle(new InputStreamReader(source, UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
