package dev.frontdesk.hypermedia.messages;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Looks up text for people. A key begins with the name of its bundle, such as {@code booking}. */
public final class Messages {
  private static final Map<String, MessageBundle> BUNDLES = new ConcurrentHashMap<>();

  private Messages() {}

  /** The text for the present answer. For a constant, keep a {@link Message} and not its text. */
  public static String get(String key, @Nullable Object... arguments) {
    String bundle = key.substring(0, Math.max(0, key.indexOf('.')));
    return BUNDLES
        .computeIfAbsent(bundle, name -> MessageBundle.load("messages/" + name + ".properties"))
        .get(key, arguments);
  }
}
