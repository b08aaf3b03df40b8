package dev.frontdesk.gateway.frontdoor;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The name that someone gave with their address. */
public record TypedName(String name) {
  /** Whether it may be the account's: one has all the words of the other. */
  public boolean isOf(String accountName) {
    Set<String> typed = words(name);
    Set<String> known = words(accountName);
    return !typed.isEmpty() && (known.containsAll(typed) || typed.containsAll(known));
  }

  private static Set<String> words(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    return Pattern.compile("[\\s,.-]+")
        .splitAsStream(plain)
        .filter(word -> !word.isEmpty())
        .collect(Collectors.toSet());
  }
}
