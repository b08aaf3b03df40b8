package dev.frontdesk.hypermedia.messages;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Looks up text for people. A key begins with the name of its bundle, such as {@code booking}. */
public final class Messages {
  private static final Map<Translation, MessageBundle> BUNDLES = new ConcurrentHashMap<>();

  private record Translation(String module, Language language) {}

  private Messages() {}

  /** The text for the present answer. For a constant, keep a {@link Message} and not its text. */
  public static String get(String key, @Nullable Object... arguments) {
    return bundle(key.substring(0, Math.max(0, key.indexOf('.')))).get(key, arguments);
  }

  /** A module's texts in the current language. */
  public static MessageBundle bundle(String module) {
    return BUNDLES.computeIfAbsent(
        new Translation(module, Language.current()),
        wanted -> MessageBundle.of(wanted.module(), wanted.language()));
  }
}
