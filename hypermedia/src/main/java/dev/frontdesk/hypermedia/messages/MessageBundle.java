package dev.frontdesk.hypermedia.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * One properties file in UTF-8. In a text, {0} stands for the first argument. MessageFormat is not
 * used, because it drops apostrophes and groups the digits of numbers.
 */
public final class MessageBundle {

  private final String name;
  private final Map<String, String> texts = new HashMap<>();

  private MessageBundle(String name) {
    this.name = name;
  }

  /** A module's texts in a language. Where a translation lacks a key, the English text stands. */
  static MessageBundle of(String module, Language language) {
    MessageBundle english = load("messages/" + module + ".properties");
    if (exists(module, language)) {
      english.texts.putAll(load(translation(module, language)).texts);
    }
    return english;
  }

  static boolean exists(String module, Language language) {
    return resource(translation(module, language)) != null;
  }

  private static String translation(String module, Language language) {
    return "messages/" + module + "_" + language.code() + ".properties";
  }

  private static @Nullable URL resource(String name) {
    // In Quarkus's dev mode, only the thread's loader sees the service's own resources.
    URL file = Thread.currentThread().getContextClassLoader().getResource(name);
    return file == null ? MessageBundle.class.getResource("/" + name) : file;
  }

  /** Reads the class path resource of this name, which has no slash at its start. */
  public static MessageBundle load(String name) {
    MessageBundle bundle = new MessageBundle(name);
    URL file = requireNonNull(resource(name), () -> "There is no " + name);
    try (Reader source = new InputStreamReader(file.openStream(), UTF_8)) {
      Properties read = new Properties();
      read.load(source);
      read.stringPropertyNames().forEach(key -> bundle.texts.put(key, read.getProperty(key)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bundle;
  }

  public Optional<String> find(String key) {
    return Optional.ofNullable(texts.get(key));
  }

  /** An argument is put in as it is, so a name that contains {1} stays that name. */
  public String get(String key, @Nullable Object... arguments) {
    String text = texts.get(key);
    if (text == null) {
      throw new IllegalArgumentException(name + " has no key " + key);
    }
    if (arguments.length == 0) {
      return text;
    }
    StringBuilder filled = new StringBuilder();
    int done = 0;
    for (int brace = text.indexOf('{'); brace >= 0; brace = text.indexOf('{', brace + 1)) {
      if (text.startsWith("}", brace + 2) && Character.isDigit(text.charAt(brace + 1))) {
        filled.append(text, done, brace).append(arguments[text.charAt(brace + 1) - '0']);
        done = brace + 3;
      }
    }
    return filled.append(text, done, text.length()).toString();
  }
}
